<script setup lang="ts">
import { ref } from 'vue';
import { toJson } from '../all-apps/registration';
import { firstTrip } from '../all-apps/trip';

const trip = ref(firstTrip());
</script>

<template>
  <lumeo-form>
    <lumeo-otp-input v-model="trip.code" name="code" aria-label="code" />
    <lumeo-mask-input v-model="trip.card" name="card" aria-label="card" mask="00-00" />
    <lumeo-phone-input v-model="trip.phone" name="phone" aria-label="phone" />
    <lumeo-time-picker v-model="trip.time" name="time" aria-label="time" />
    <lumeo-date-time-picker v-model="trip.moment" name="moment" aria-label="moment" />
    <lumeo-date-range-picker v-model="trip.stay" name="stay" aria-label="stay" />
    <lumeo-slider v-model="trip.budget" name="budget" aria-label="budget" range />
    <lumeo-rating v-model="trip.stars" name="stars" aria-label="stars" />
    <lumeo-tag-input v-model="trip.tags" name="tags" aria-label="tags" />
    <lumeo-signature-pad v-model="trip.signature" name="signature" aria-label="signature" />
  </lumeo-form>
  <lumeo-button @click="trip = firstTrip()">Start again</lumeo-button>
  <pre>{{ toJson(trip) }}</pre>
</template>
