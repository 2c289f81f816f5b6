// The server bundles take this in, to show that no entry point needs a DOM.
export * as lumeo from 'lumeo-forms';
export * as aspnet from 'lumeo-forms/aspnet';
export * as server from 'lumeo-forms/server';
export * as validation from 'lumeo-forms/validation';
import 'lumeo-forms/elements/input.js';
import 'lumeo-forms/locales/de.js';
import 'lumeo-forms/react';
import 'lumeo-forms/svelte';
import 'lumeo-forms/vue';
