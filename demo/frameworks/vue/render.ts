import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import Contact from './Contact.vue';
import League from './League.vue';
import Seats from './Seats.vue';

export * from '../all-apps/every-entry';

export const renderPage = (search = '') =>
  renderToString(createSSRApp({ '?league': League, '?seats': Seats }[search] ?? Contact));
