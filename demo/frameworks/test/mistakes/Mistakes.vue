<script setup lang="ts">
import { useForm } from 'lumeo-forms/vue/use-form.js';
import { ref } from 'vue';
import { orderSchema } from '../../all-apps/order';

const user = { isAdult: true };
const form = useForm(orderSchema, { model: () => ({ note: 'Soon' }) });
useForm(orderSchema, { model: ref({ note: 5 }) }); // wrong
useForm(orderSchema, { onSubmit: ({ model }) => model.noet }); // wrong
</script>

<!-- prettier-ignore -->
<template>
  <lumeo-form-field required="yes" /><!-- wrong -->
  <lumeo-form-field :asyncValidator="'check'" /><!-- wrong -->
  <lumeo-input v-model="user.isAdult" /><!-- wrong -->
  <lumeo-button variant="huge" /><!-- wrong -->
  <lumeo-form :model="5" /><!-- wrong -->
  <lumeo-form @lumeo-change="String($event.detail.submitter)" /><!-- wrong -->
  <lumeo-form @lumeo-change="String($event.detail.name)" />
  <lumeo-form-field message-required="Say" message-same-as="Same" async-validation-debounce-ms="50" class="a" id="b" />
  <lumeo-input aria-label="Code" data-kind="a" inputmode="numeric" form="other" list="codes" readonly autofocus />
  <lumeo-button data-rule-sets="draft" formnovalidate formaction="/draft" slot="suffix" />
  <lumeo-textarea rows="4" value="Text" />
  <lumeo-form-array name="rows" min="1" max="3" />
  <lumeo-form draft="a" draft-storage="local" :draft-max-age="0.5" />
  <lumeo-form-field show-if="a" disabled-if="b" required-if="c" rule="d" message-rule="e" />
  <lumeo-form-step show-if="a" disabled-if="b" required-if="c" rule="d" message-rule="e" />
  <lumeo-output compute="a" percent fraction-digits="1" show-if="a" />
  <p show-if="a" disabled-if="b"></p>
  <lumeo-form-steps @lumeo-step-change="String($event.detail.model)" /><!-- wrong -->
  <lumeo-form draft-storage="cloud" /><!-- wrong -->
  <lumeo-stack gap="2" />
  <lumeo-auto-form src="/schema.json" submit-label="Go" />
  <lumeo-input :name="form.name('noet')" /><!-- wrong -->
  <lumeo-input v-for="index in 2" :key="index" :name="form.name(`lines[${index}].prodcut`)" /><!-- wrong -->
  <lumeo-button @click="form.setValue('lines[0].quantity', '2')" /><!-- wrong -->
  <p>{{ form.values.noet }}</p><!-- wrong -->
  <lumeo-inptu /><!-- wrong -->
</template>
