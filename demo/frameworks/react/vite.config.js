import { appConfig } from '../all-apps/vite-config.js';

export default appConfig('react');
