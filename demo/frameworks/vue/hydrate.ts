import { createSSRApp } from 'vue';
import Contact from './Contact.vue';
import Seats from './Seats.vue';

createSSRApp(location.search === '?seats' ? Seats : Contact).mount('#app');
