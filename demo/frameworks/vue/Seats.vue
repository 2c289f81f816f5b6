<script setup lang="ts">
// Steps, a condition, a total and a draft around a control that is bound by itself. A server can render it.
import type { LumeoForm } from 'lumeo-forms';
import { onMounted, ref } from 'vue';

const form = ref<LumeoForm>();
const seats = ref('1');

onMounted(() => import('lumeo-forms'));
</script>

<template>
  <lumeo-form ref="form" draft="seats" enhance>
    <form action="/api/contact" method="post">
      <lumeo-form-steps>
        <lumeo-form-step name="party" label="Your party">
          <lumeo-form-field label="Seats">
            <lumeo-input name="seats" :value="seats" @input="seats = ($event.target as HTMLInputElement).value" />
          </lumeo-form-field>
          <lumeo-form-field label="Group" required show-if="seats > 4">
            <input name="group" :disabled="seats === ''" />
          </lumeo-form-field>
          <lumeo-output name="total" compute="seats * 49.99" currency="EUR" />
        </lumeo-form-step>
        <lumeo-form-step name="check" label="Check your answers"><lumeo-form-review /></lumeo-form-step>
        <button slot="actions">Book</button>
      </lumeo-form-steps>
    </form>
  </lumeo-form>
  <button @click="seats = '5'">Bind five</button>
  <button @click="form!.controller.setValue('seats', '6')">Set six</button>
  <pre hidden>{{ JSON.stringify({ seats }) }}</pre>
</template>
