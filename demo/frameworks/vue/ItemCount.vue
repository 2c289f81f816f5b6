<script setup lang="ts">
import type { Form } from 'lumeo-forms/vue/use-form.js';
import type { Order } from '../all-apps/order';

defineProps<{ form: Form<Order> }>();
</script>

<template>
  <p id="count">Items: {{ form.values.lines?.reduce((sum, line) => sum + (line.quantity ?? 0), 0) }}</p>
</template>
