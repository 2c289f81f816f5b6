import { hydrate } from 'svelte';
import Contact from './Contact.svelte';

hydrate(Contact, { target: document.getElementById('app')! });
