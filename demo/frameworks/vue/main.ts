import 'lumeo-forms';
import 'lumeo-forms/vue';
import { createApp } from 'vue';
import Event from './Event.vue';
import Party from './Party.vue';
import Registration from './Registration.vue';
import Seats from './Seats.vue';

const page = { '?event': Event, '?party': Party, '?seats': Seats }[location.search] ?? Registration;

createApp(page).mount('#app');
