import { appConfig } from '../shared/vite-config.js';

export default appConfig('react');
