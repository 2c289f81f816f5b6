import { render } from 'svelte/server';
import Contact from './Contact.svelte';

export * from '../shared/every-entry';

export const renderPage = () => render(Contact).body;
