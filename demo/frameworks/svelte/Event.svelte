<script lang="ts">
  import type { LumeoChangeEvent, LumeoValidSubmitEvent } from 'lumeo-forms';
  import { emptyBooking, type Booking } from '../all-apps/event';
  import { register, toJson } from '../all-apps/registration';

  const initial = emptyBooking();
  let booking = $state(initial);
  let step = $state('you');
  const follow = (event: LumeoChangeEvent<Booking>) => (booking = event.detail.model);
  const save = ({ detail }: LumeoValidSubmitEvent) => detail.respondWith(register(detail.model));
  const guestRow = `<template>
    <lumeo-form-field label="Guest" required><lumeo-input name="name"></lumeo-input></lumeo-form-field>
    <lumeo-button data-action="remove">Remove</lumeo-button>
  </template>`;
</script>

<lumeo-form draft="event" model={initial} values={booking} onlumeo-change={follow} onlumeo-valid-submit={save}>
  <lumeo-form-steps submit-label="Book" history current={step} onlumeo-step-change={(e) => (step = e.detail.to)}>
    <lumeo-form-step name="you" label="About you">
      <lumeo-form-field label="Name" required><lumeo-input name="name"></lumeo-input></lumeo-form-field>
      <lumeo-checkbox name="invoice">I need an invoice</lumeo-checkbox>
      <lumeo-form-section label="Invoice" show-if="invoice">
        <lumeo-form-field label="Company" required><input name="company" /></lumeo-form-field>
      </lumeo-form-section>
    </lumeo-form-step>
    <lumeo-form-step name="party" label="Your guests">
      <lumeo-form-array name="guests" label="Guests" min="1">
        {@html guestRow}
        <lumeo-button data-action="add">Add a guest</lumeo-button>
      </lumeo-form-array>
      <lumeo-form-field label="Tax">
        <lumeo-output name="tax" compute="round(count(guests) * 49.99 * 0.19, 2)" currency="EUR"></lumeo-output>
      </lumeo-form-field>
      <lumeo-form-field label="Total">
        <lumeo-output name="total" compute="count(guests) * 49.99 + tax" currency="EUR"></lumeo-output>
      </lumeo-form-field>
    </lumeo-form-step>
    <lumeo-form-step name="check" label="Check your answers"><lumeo-form-review></lumeo-form-review></lumeo-form-step>
  </lumeo-form-steps>
  <p slot="success">You are booked.</p>
</lumeo-form>

<lumeo-button variant="link" onclick={() => (step = 'check')}>Skip to the end</lumeo-button>
<lumeo-button variant="link" onclick={() => (booking = { ...booking, invoice: true })}>Bill my company</lumeo-button>
<pre hidden>{toJson({ step, booking })}</pre>
