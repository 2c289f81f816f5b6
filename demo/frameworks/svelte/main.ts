import 'lumeo-forms';
import 'lumeo-forms/svelte';
import { mount } from 'svelte';
import Party from './Party.svelte';
import Registration from './Registration.svelte';

mount(location.search === '?party' ? Party : Registration, { target: document.getElementById('app')! });
