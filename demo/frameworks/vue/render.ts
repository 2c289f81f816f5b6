import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import Contact from './Contact.vue';

export * from '../all-apps/every-entry';

export const renderPage = () => renderToString(createSSRApp(Contact));
