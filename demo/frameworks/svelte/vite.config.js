import { svelte } from '@sveltejs/vite-plugin-svelte';
import { appConfig } from '../all-apps/vite-config.js';

export default appConfig('svelte', { plugins: [svelte()] });
