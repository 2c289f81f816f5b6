<script setup lang="ts">
import type { LumeoChangeEvent, LumeoValidSubmitEvent } from 'lumeo-forms';
import { ref } from 'vue';
import { emptyBooking, type Booking } from '../all-apps/event';
import { register, toJson } from '../all-apps/registration';

const initial = emptyBooking();
const booking = ref(initial);
const step = ref('you');
const follow = (event: LumeoChangeEvent<Booking>) => (booking.value = event.detail.model);
const save = ({ detail }: LumeoValidSubmitEvent) => detail.respondWith(register(detail.model));
const guestRow = `<lumeo-form-field label="Guest" required><lumeo-input name="name"></lumeo-input></lumeo-form-field>
  <lumeo-button data-action="remove">Remove</lumeo-button>`;
</script>

<template>
  <lumeo-form draft="event" :model="initial" :values="booking" @lumeo-change="follow" @lumeo-valid-submit="save">
    <lumeo-form-steps submit-label="Book" history :current="step" @lumeo-step-change="step = $event.detail.to">
      <lumeo-form-step name="you" label="About you">
        <lumeo-form-field label="Name" required><lumeo-input name="name" /></lumeo-form-field>
        <lumeo-checkbox name="invoice">I need an invoice</lumeo-checkbox>
        <lumeo-form-section label="Invoice" show-if="invoice">
          <lumeo-form-field label="Company" required><input name="company" /></lumeo-form-field>
        </lumeo-form-section>
      </lumeo-form-step>
      <lumeo-form-step name="party" label="Your guests">
        <lumeo-form-array name="guests" label="Guests" min="1">
          <template v-html="guestRow" />
          <lumeo-button data-action="add">Add a guest</lumeo-button>
        </lumeo-form-array>
        <lumeo-form-field label="Tax">
          <lumeo-output name="tax" compute="round(count(guests) * 49.99 * 0.19, 2)" currency="EUR" />
        </lumeo-form-field>
        <lumeo-form-field label="Total">
          <lumeo-output name="total" compute="count(guests) * 49.99 + tax" currency="EUR" />
        </lumeo-form-field>
      </lumeo-form-step>
      <lumeo-form-step name="check" label="Check your answers"><lumeo-form-review /></lumeo-form-step>
    </lumeo-form-steps>
    <p slot="success">You are booked.</p>
  </lumeo-form>

  <lumeo-button variant="link" @click="step = 'check'">Skip to the end</lumeo-button>
  <lumeo-button variant="link" @click="booking = { ...booking, invoice: true }">Bill my company</lumeo-button>
  <pre hidden>{{ toJson({ step, booking }) }}</pre>
</template>
