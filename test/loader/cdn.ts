// A loopback site with the built files, where a test can delay or break any piece, and a real browser to visit it.
import assert from 'node:assert/strict';
import { basename } from 'node:path';
import { afterEach } from 'node:test';
import express from 'express';
import { runSite } from '../package/site.js';
import { messagesOn } from '../sending/shop.js';
import { deferred, until } from '../support/waiting.js';

export const LOADER = '<script type="module" src="/dist/lumeo-loader.js"></script>';
export const NOT_LOADED = 'Part of the form could not be loaded. Check your connection, then try again.';

/** A timer of a second or more runs only when the test calls `runTimers(upToMs)` in the page. */
export const STOPPED_CLOCK = `<script>{
  const { setTimeout: start } = window;
  const timers = [];
  window.setTimeout = (callback, ms) => (ms >= 1000 ? -timers.push({ callback, ms }) : start(callback, ms));
  window.runTimers = (upTo) => timers.forEach(({ callback, ms }) => ms <= upTo && callback());
}</script>`;

/** Serves dist/ under /dist and /again. `cdn.pieces` lists the pieces asked for, by name. */
export function serveBuild(app) {
  const obstacles = new Map();
  const cdn = { pieces: [], requests: [] };
  app.use((request, response, next) => {
    if (request.path !== '/favicon.ico') cdn.requests.push(request.url);
    response.set({ 'access-control-allow-origin': '*', 'cache-control': 'no-store' });
    if (!request.path.includes('/chunks/')) return next();
    const name = basename(request.path, '.js');
    cdn.pieces.push(name);
    return obstacles.has(name) ? obstacles.get(name)(response, next) : next();
  });
  app.use(['/dist', '/again'], express.static('dist'));

  /** Keeps a piece back until the returned function is called. */
  cdn.delay = (name) => {
    const { promise, resolve } = deferred();
    obstacles.set(name, (_, next) => promise.then(() => next()));
    return resolve;
  };
  /** Refuses a piece until the returned function is called. */
  cdn.break = (name, answer = (response) => response.status(503).end()) => {
    obstacles.set(name, answer);
    return () => obstacles.delete(name);
  };
  cdn.mendAll = () => obstacles.clear();
  return cdn;
}

/** Call inside a suite. `cdn.posts` holds the bodies that were posted. */
export function runCdn() {
  const app = express();
  const cdn = serveBuild(app);
  const site = runSite(app);
  let tab;
  afterEach(async () => {
    await tab?.close();
    tab = undefined;
    cdn.mendAll();
    cdn.pieces.length = cdn.requests.length = 0;
  });
  return Object.assign(cdn, {
    app,
    site,
    posts: site.posts,
    show: async (html, headers?) => (tab = await site.show(html, headers)),
    /** The pieces but for two that nearly every form here asks for: `sending`, and `native-aria` for its native input. */
    specialPieces: () => cdn.pieces.filter((name) => name !== 'sending' && name !== 'native-aria'),
    visit: async (path) => (tab = await site.visit(path)),
    /** Waits for the posts, and makes sure that no more follow. */
    async expectPosts(...bodies) {
      await until(() => site.posts.length >= bodies.length);
      await settle(tab);
      assert.deepEqual(site.posts, bodies);
    },
  });
}

/** Lets the page finish what it has started, and a request that it has made reach the server. */
export const settle = (tab) =>
  tab.evaluate(async () => {
    for (let turn = 0; turn < 3; turn++) await new Promise((resolve) => setTimeout(resolve));
    await fetch('/favicon.ico');
    await new Promise(requestAnimationFrame);
  });

export const defined = (tab, ...tags) =>
  until(() => tab.evaluate((tags) => tags.every((tag) => customElements.get(tag)), tags));

export const shows = (tab, message) => until(async () => (await messagesOn(tab)).includes(message));

export const append = (tab, selector, html) =>
  tab.$eval(selector, (parent, html) => parent.insertAdjacentHTML('beforeend', html), html);

export const form = (content, settings = '') =>
  `<lumeo-form action="/join" method="post" ${settings}>${content}<button id="send">Send</button></lumeo-form>`;

export const NAME = '<lumeo-form-field label="Name" required><input name="name"></lumeo-form-field>';
export const NOTE =
  '<lumeo-form-field label="Note"><lumeo-textarea name="note" value="hi"></lumeo-textarea></lumeo-form-field>';
