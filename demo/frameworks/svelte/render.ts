import { render } from 'svelte/server';
import Contact from './Contact.svelte';

export * from '../all-apps/every-entry';

export const renderPage = () => render(Contact).body;
