import { hydrate } from 'svelte';
import Contact from './Contact.svelte';
import Seats from './Seats.svelte';

hydrate(location.search === '?seats' ? Seats : Contact, { target: document.getElementById('app')! });
