import { render } from 'svelte/server';
import Contact from './Contact.svelte';
import Seats from './Seats.svelte';

export * from '../all-apps/every-entry';

export const renderPage = (search?: string) => render(search === '?seats' ? Seats : Contact).body;
