import 'lumeo-forms';
import 'lumeo-forms/svelte';
import { mount } from 'svelte';
import Event from './Event.svelte';
import Party from './Party.svelte';
import Registration from './Registration.svelte';
import Seats from './Seats.svelte';

const page = { '?event': Event, '?party': Party, '?seats': Seats }[location.search] ?? Registration;

mount(page, { target: document.getElementById('app')! });
