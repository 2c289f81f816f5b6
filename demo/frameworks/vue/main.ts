import 'lumeo-forms';
import 'lumeo-forms/vue';
import { createApp } from 'vue';
import Party from './Party.vue';
import Registration from './Registration.vue';

createApp(location.search === '?party' ? Party : Registration).mount('#app');
