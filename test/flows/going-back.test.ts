// Back to a page that is parsed anew. Whatever was typed must be where it was: the page before leaving is the right answer.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { until } from '../support/waiting.js';
import { inEachEngine } from './engines.js';
import { runFlowSite } from './site.js';

const SCRIPTS = { 'the whole bundle': 'lumeo.js', 'the loader': 'lumeo-loader.js' };

const FIELDS = `<lumeo-input name="email" aria-label="Email"></lumeo-input><input name="note">`;
const WIDGETS = `<div id="first"></div>
  <lumeo-form id="inline" action="/away">${FIELDS}</lumeo-form>
  <div id="second"></div>
  <dialog open><lumeo-form action="/away">${FIELDS}</lumeo-form></dialog>
  <script>
    for (const host of [first, second]) host.attachShadow({ mode: 'open' }).innerHTML = '<lumeo-form>${FIELDS}</lumeo-form>';
  </script>`;

const ISLAND = `<lumeo-form action="/away"><input name="email"><lumeo-input name="topic"></lumeo-input></lumeo-form>`;
const HOST_FORMS = `<form action="/away?first">${ISLAND}
    <input name="title"><input name="email"><textarea name="text"></textarea><lumeo-input name="tag"></lumeo-input>
    <input type="checkbox" name="urgent"><select name="size"><option>Small<option>Large</select>
  </form>
  <form action="/other"><input type="hidden" name="token" value="1"><input name="title">${ISLAND}<input name="email"></form>`;

/** Runs in the page, and gives it a way to search through shadow roots. */
function addSearch() {
  window.findAll = (selector, root = document) =>
    [...root.querySelectorAll('*')].flatMap((element) => [
      ...(element.matches(selector) ? [element] : []),
      ...(element.shadowRoot && !element.localName.startsWith('lumeo-') ? findAll(selector, element.shadowRoot) : []),
    ]);
}

/** The loader fetches it at the first focus, and a test types faster than that. */
const hasFeature = () => globalThis[Symbol.for('lumeo.features')].factories.has('back');
const readPosts = () => findAll('form').map((form) => decodeURIComponent(new URLSearchParams(new FormData(form))));
const readDirty = () => findAll('lumeo-form').map(({ controller }) => controller.isDirty());

describe('Back without the page cache', () => {
  const site = runFlowSite();

  inEachEngine('brings back', (tab) => {
    const page = () => tab.frame;
    const isReady = () => page().waitFor(() => document.readyState === 'complete' && !findAll(':not(:defined)').length);

    async function open(script, html) {
      const url = site.publish(`<script>(${addSearch})()</script><script type="module" src="/dist/${script}"></script>${html}`);
      // A frame is never kept in the page cache.
      await tab.goto(site.publish(`<iframe src="${url}" width="700" height="500"></iframe>`));
      await isReady();
    }

    async function focus(selector, index = 0) {
      await page().run((selector, index) => findAll(selector).at(index).focus(), selector, index);
    }

    async function type(selector, text, index = 0) {
      await focus(selector, index);
      await page().type(text);
    }

    async function leaveAndReturn() {
      await page().waitFor(hasFeature);
      await page().leaveBy(() => location.assign('/away'));
      await page().leaveBy(() => history.back());
      await isReady();
    }

    async function expectPosts(posts) {
      // The assertion says more about a page that never gets there.
      await until(async () => isDeepStrictEqual(await page().run(readPosts), posts)).catch(() => {});
      assert.deepEqual(await page().run(readPosts), posts);
    }

    for (const [title, script] of Object.entries(SCRIPTS)) {
      it(`text to its own widget, in shadow roots and a dialog, with ${title}`, async () => {
        await open(script, WIDGETS);
        for (const index of [1, 2, 3]) {
          await type('[name=email]', `e${index}`, index);
          await type('[name=note]', `n${index}`, index);
        }
        await leaveAndReturn();
        await expectPosts(['email=&note=', 'email=e1&note=n1', 'email=e2&note=n2', 'email=e3&note=n3']);
        assert.deepEqual(await page().run(readDirty), [false, true, true, true]);
      });

      it(`the text of a page's own form around ours, with ${title}`, async () => {
        await open(script, HOST_FORMS);
        for (const index of [0, 1, 2, 3]) await type('[name=email]', `e${index}`, index);
        for (const name of ['topic', 'title', 'text', 'tag']) await type(`[name=${name}]`, name[1]);
        await type('[name=urgent]', ' ');
        await type('[name=size]', 'L');
        await leaveAndReturn();
        await expectPosts([
          'title=i&email=e1&text=e&tag=a&urgent=on&size=Large',
          'email=e0&topic=o',
          'token=1&title=&email=e3',
          'email=e2&topic=',
        ]);
      });
    }
  });
});
