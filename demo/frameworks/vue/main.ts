import 'lumeo-forms';
import 'lumeo-forms/vue';
import { createApp } from 'vue';
import Event from './Event.vue';
import League from './League.vue';
import Order from './Order.vue';
import Party from './Party.vue';
import Registration from './Registration.vue';
import Seats from './Seats.vue';

const page =
  { '?event': Event, '?league': League, '?order': Order, '?party': Party, '?seats': Seats }[location.search] ??
  Registration;

createApp(page).mount('#app');
