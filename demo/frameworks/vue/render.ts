import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import Contact from './Contact.vue';
import Seats from './Seats.vue';

export * from '../all-apps/every-entry';

export const renderPage = (search?: string) => renderToString(createSSRApp(search === '?seats' ? Seats : Contact));
