import { createSSRApp } from 'vue';
import Contact from './Contact.vue';

createSSRApp(Contact).mount('#app');
