<script lang="ts">
  import { useForm } from 'lumeo-forms/svelte/use-form.js';
  import { orderSchema } from '../../all-apps/order';

  const form = useForm(orderSchema, { model: { note: 'Soon' } });
  useForm(orderSchema, { model: () => ({ note: 5 }) }); // wrong
  useForm(orderSchema, { onSubmit: ({ model }) => model.noet }); // wrong
</script>

<lumeo-form-field required="yes"></lumeo-form-field><!-- wrong -->
<lumeo-form-field asyncValidator="check"></lumeo-form-field><!-- wrong -->
<lumeo-checkbox checked="on"></lumeo-checkbox><!-- wrong -->
<lumeo-button variant="huge"></lumeo-button><!-- wrong -->
<lumeo-form model={5}></lumeo-form><!-- wrong -->
<lumeo-form onlumeo-change={(event) => event.detail.submitter}></lumeo-form><!-- wrong -->
<lumeo-form onlumeo-change={(event) => event.detail.name}></lumeo-form>
<lumeo-form-field message-required="Say" message-same-as="Same" async-validation-debounce-ms="50" class="a" id="b"></lumeo-form-field>
<lumeo-input aria-label="Code" data-kind="a" inputmode="numeric" form="other" list="codes" readonly autofocus></lumeo-input>
<lumeo-button data-rule-sets="draft" formnovalidate formaction="/draft"></lumeo-button>
<lumeo-textarea rows="4" value="Text"></lumeo-textarea>
<lumeo-form-array name="rows" min="1" max="3"></lumeo-form-array>
<lumeo-form draft="a" draft-storage="local" draft-max-age="0.5"></lumeo-form>
<lumeo-form-field show-if="a" disabled-if="b" required-if="c" rule="d" message-rule="e"></lumeo-form-field>
<lumeo-form-step show-if="a" disabled-if="b" required-if="c" rule="d" message-rule="e"></lumeo-form-step>
<lumeo-output compute="a" percent fraction-digits="1" show-if="a"></lumeo-output>
<p show-if="a" disabled-if="b"></p>
<lumeo-form-steps onlumeo-step-change={(event) => event.detail.model}></lumeo-form-steps><!-- wrong -->
<lumeo-form draft-storage="cloud"></lumeo-form><!-- wrong -->
<lumeo-stack gap="2"></lumeo-stack>
<lumeo-auto-form src="/schema.json" submit-label="Go"></lumeo-auto-form>
<lumeo-input name={form.name('noet')}></lumeo-input><!-- wrong -->
<lumeo-input name={form.name(`lines[${form.submitCount}].prodcut`)}></lumeo-input><!-- wrong -->
<button onclick={() => form.setValue('lines[0].quantity', '2')}>Two</button><!-- wrong -->
<p>{form.values.noet}</p><!-- wrong -->
