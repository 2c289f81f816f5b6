import 'lumeo-forms';
import 'lumeo-forms/vue';
import { createApp } from 'vue';
import Event from './Event.vue';
import League from './League.vue';
import Order from './Order.vue';
import Party from './Party.vue';
import Registration from './Registration.vue';
import Seats from './Seats.vue';
import Trip from './Trip.vue';

const page =
  { '?event': Event, '?league': League, '?order': Order, '?party': Party, '?seats': Seats, '?trip': Trip }[
    location.search
  ] ?? Registration;

createApp(page).mount('#app');
