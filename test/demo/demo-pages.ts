import { readdirSync } from 'node:fs';
import { until } from '../support/waiting.js';

/** GET routes that answer with data, or that only follow a post. */
const NOT_ENTRANCES = ['/username-free', '/orders', '/favicon.ico', '/without-javascript/sent', '/event/received'];

const routes = await Promise.all(readdirSync('demo/routes').map((file) => import(`../../demo/routes/${file}`)));

/** The path of every page of the demo, be it a file or a route. */
export const DEMO_PAGES = [
  ...readdirSync('demo/pages')
    .filter((file) => file.endsWith('.html'))
    .map((file) => `/${file}`.replace('index.html', '')),
  ...routes.flatMap((module) => Object.keys(module.default)).flatMap((route) => /^GET (.*)/.exec(route)?.[1] ?? []),
].filter((path) => !NOT_ENTRANCES.includes(path));

/** The pages in another design system's look, whose colours and sizes are that system's to answer for. */
export const SYSTEM_PAGES = readdirSync('demo/pages/systems')
  .filter((file) => file.endsWith('.html'))
  .map((file) => `/systems/${file}`);

/** Unlike `waitForSelector`, this also notices a change of state, or one inside a shadow root. */
export const appears = (page, selector) => until(() => page.$(selector));

/** Waits for the last script among the gallery's specimens. */
export const galleryReady = (page) => appears(page, '#account :state(warning)');
