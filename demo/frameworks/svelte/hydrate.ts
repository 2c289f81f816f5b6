import { hydrate } from 'svelte';
import Contact from './Contact.svelte';
import League from './League.svelte';
import Seats from './Seats.svelte';

hydrate({ '?league': League, '?seats': Seats }[location.search] ?? Contact, {
  target: document.getElementById('app')!,
});
