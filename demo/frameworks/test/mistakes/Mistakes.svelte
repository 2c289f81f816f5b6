<script lang="ts"></script>

<lumeo-form-field required="yes"></lumeo-form-field><!-- wrong -->
<lumeo-form-field asyncValidator="check"></lumeo-form-field><!-- wrong -->
<lumeo-checkbox checked="on"></lumeo-checkbox><!-- wrong -->
<lumeo-button variant="huge"></lumeo-button><!-- wrong -->
<lumeo-form model={5}></lumeo-form><!-- wrong -->
<lumeo-form onlumeo-change={(event) => event.detail.submitter}></lumeo-form><!-- wrong -->
<lumeo-form onlumeo-change={(event) => event.detail.name}></lumeo-form>
