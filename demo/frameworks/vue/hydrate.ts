import { createSSRApp } from 'vue';
import Contact from './Contact.vue';
import League from './League.vue';
import Seats from './Seats.vue';

createSSRApp({ '?league': League, '?seats': Seats }[location.search] ?? Contact).mount('#app');
