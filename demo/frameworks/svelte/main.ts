import 'lumeo-forms';
import 'lumeo-forms/svelte';
import { mount } from 'svelte';
import Event from './Event.svelte';
import League from './League.svelte';
import Order from './Order.svelte';
import Party from './Party.svelte';
import Registration from './Registration.svelte';
import Seats from './Seats.svelte';
import Trip from './Trip.svelte';

const page =
  { '?event': Event, '?league': League, '?order': Order, '?party': Party, '?seats': Seats, '?trip': Trip }[
    location.search
  ] ?? Registration;

mount(page, { target: document.getElementById('app')! });
