import { render } from 'svelte/server';
import Contact from './Contact.svelte';
import League from './League.svelte';
import Seats from './Seats.svelte';

export * from '../all-apps/every-entry';

export const renderPage = (search = '') => render({ '?league': League, '?seats': Seats }[search] ?? Contact).body;
