<script setup lang="ts">
import { onMounted, ref } from 'vue';
import { contactRules } from '../all-apps/contact';

const isSent = ref(false);

onMounted(() => import('lumeo-forms'));
</script>

<template>
  <lumeo-form enhance :validator.prop="contactRules" @lumeo-submit-success="isSent = true">
    <form action="/api/contact" method="post">
      <lumeo-form-field help-text="We never share it.">
        <label slot="label" for="email">Email</label>
        <input id="email" name="email" type="email" required />
      </lumeo-form-field>
      <lumeo-form-field label="Topic">
        <lumeo-select name="topic" value="billing">
          <option value="sales">Sales</option>
          <option value="billing">Billing</option>
        </lumeo-select>
      </lumeo-form-field>
      <button>{{ isSent ? 'Send another' : 'Send' }}</button>
    </form>
    <p slot="success">Thank you.</p>
  </lumeo-form>
</template>
