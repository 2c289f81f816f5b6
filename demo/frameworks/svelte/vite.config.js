import { svelte } from '@sveltejs/vite-plugin-svelte';
import { appConfig } from '../shared/vite-config.js';

export default appConfig('svelte', { plugins: [svelte()] });
