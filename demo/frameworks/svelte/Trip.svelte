<script lang="ts">
  import { toJson } from '../all-apps/registration';
  import { firstTrip } from '../all-apps/trip';

  let trip = $state(firstTrip());
</script>

<lumeo-form>
  <lumeo-otp-input name="code" aria-label="code" value={trip.code} oninput={(e) => (trip.code = e.currentTarget.value)}></lumeo-otp-input>
  <lumeo-mask-input name="card" aria-label="card" mask="00-00" value={trip.card} oninput={(e) => (trip.card = e.currentTarget.value)}></lumeo-mask-input>
  <lumeo-phone-input name="phone" aria-label="phone" value={trip.phone} oninput={(e) => (trip.phone = e.currentTarget.value)}></lumeo-phone-input>
  <lumeo-time-picker name="time" aria-label="time" value={trip.time} oninput={(e) => (trip.time = e.currentTarget.value)}></lumeo-time-picker>
  <lumeo-date-time-picker name="moment" aria-label="moment" value={trip.moment} oninput={(e) => (trip.moment = e.currentTarget.value)}></lumeo-date-time-picker>
  <lumeo-date-range-picker name="stay" aria-label="stay" value={trip.stay} oninput={(e) => (trip.stay = e.currentTarget.value)}></lumeo-date-range-picker>
  <lumeo-slider name="budget" aria-label="budget" range value={trip.budget} oninput={(e) => (trip.budget = e.currentTarget.value)}></lumeo-slider>
  <lumeo-rating name="stars" aria-label="stars" value={trip.stars} oninput={(e) => (trip.stars = e.currentTarget.value)}></lumeo-rating>
  <lumeo-tag-input name="tags" aria-label="tags" value={trip.tags} oninput={(e) => (trip.tags = e.currentTarget.value)}></lumeo-tag-input>
  <lumeo-signature-pad name="signature" aria-label="signature" value={trip.signature} oninput={(e) => (trip.signature = e.currentTarget.value)}></lumeo-signature-pad>
</lumeo-form>
<button onclick={() => (trip = firstTrip())}>Start again</button>
<pre>{toJson(trip)}</pre>
