import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { build } from 'esbuild';
import express from 'express';
import { runSite } from '../package/site.js';
import { until } from '../support/waiting.js';

const ENTRIES = ['lite', 'elements/input', 'elements/form-array'];

const FIELDS = `<input name="name"><lumeo-input name="city"></lumeo-input>
  <lumeo-form-array name="guests"><template><input name="name"></template>
    <button data-action="add">Add</button></lumeo-form-array>
  <button id="send">Send</button>`;

const modelOf = (tab) => tab.$eval('lumeo-form', (form) => form.model);
const noticeOf = (tab) => tab.$eval('lumeo-form', (form) => form.shadowRoot.querySelector('[part=draft]')?.innerText);
const storedIn = (tab, storage = 'sessionStorage') =>
  tab.evaluate(
    `JSON.parse(${storage}.getItem('lumeo-draft:' + document.querySelector('lumeo-form').getAttribute('draft')))`,
  );
/** The browser restores its own values, and the form hears of them, a task after `pageshow`. */
const settle = (tab) =>
  tab.evaluate(async () => {
    for (let turn = 0; turn < 3; turn++) await new Promise((resolve) => setTimeout(resolve));
  });

describe('drafts on real pages', () => {
  const app = express();
  app.post('/thanks', (_, response) => response.redirect(303, '/away'));
  app.get('/away', (_, response) => response.send('<h1>Away</h1>'));
  const site = runSite(app, { isFullBrowser: true });
  let keys = 0;

  before(async () => {
    // Two entry points of one build share their code, as the loader's pieces do.
    const { outputFiles } = await build({
      entryPoints: [...ENTRIES, 'features/drafts'].map((entry) => `src/entries/${entry}.ts`),
      ...{ bundle: true, splitting: true, format: 'esm', outdir: '/', outbase: 'src/entries', write: false },
      ...{ ignoreAnnotations: true, target: 'es2022' },
    });
    for (const { path, text } of outputFiles) app.get(path, (_, response) => response.type('js').send(text));
  });

  // An unload listener keeps a page out of the page cache.
  const show = (attributes = '', entries = [...ENTRIES, 'features/drafts'], headers = {}) =>
    site.show(
      `<html lang="en">${entries.map((entry) => `<script type="module" src="/${entry}.js"></script>`).join('')}
      <lumeo-form draft="form-${keys++}" ${attributes}><form action="/thanks" method="post">${FIELDS}</form></lumeo-form>
      <a href="/away">Away</a><script>onunload = () => {};</script>`,
      headers,
    );
  const FILLED = { name: 'Ann', city: 'Rome', guests: [{ name: 'Bo' }] };
  async function fillIn(tab) {
    await tab.type('[name=name]', 'Ann');
    await tab.type('lumeo-input >>> input', 'Rome');
    await tab.click('[data-action=add]');
    await tab.type('[name="guests[0].name"]', 'Bo');
  }
  const follow = (tab, selector) => Promise.all([tab.waitForNavigation(), tab.click(selector)]);

  it('keep the last key before a reload, and again before the next', async () => {
    const tab = await show();
    await fillIn(tab);
    for (let reloads = 0; reloads < 2; reloads++) {
      await tab.reload();
      await settle(tab);
      assert.deepEqual(await modelOf(tab), FILLED);
      assert.match(await noticeOf(tab), /has been restored/);
    }
    assert.deepEqual(tab.complaints, []);
  });

  it('agree with what the browser restores on Back', async () => {
    const tab = await show();
    await fillIn(tab);
    await follow(tab, 'a');
    await tab.goBack();
    await settle(tab);
    assert.deepEqual(await modelOf(tab), FILLED);
    assert.match(await noticeOf(tab), /has been restored/);
  });

  it('stay marked as sent on Back, although the browser fills the fields', async () => {
    const tab = await show();
    await fillIn(tab);
    await follow(tab, '#send');
    await tab.goBack();
    await settle(tab);
    assert.deepEqual((await modelOf(tab)).guests, []);
    await tab.reload();
    assert.match(await noticeOf(tab), /may have been sent/);
    await tab.click('lumeo-form >>> [part=draft-restore]');
    assert.deepEqual(await modelOf(tab), FILLED);
  });

  it('work under Trusted Types, with no inline styles allowed', async () => {
    const policy = "style-src 'self'; require-trusted-types-for 'script'; trusted-types lumeo";
    const tab = await show('', undefined, { 'content-security-policy': policy });
    await fillIn(tab);
    await tab.reload();
    const display = await tab.$eval('lumeo-form >>> [part=draft]', (notice) => getComputedStyle(notice).display);
    assert.deepEqual([display, tab.complaints], ['flex', []]);
  });

  describe('whose code arrives late', () => {
    async function showWithDraft() {
      const tab = await show('', ENTRIES);
      await tab.evaluate(`import('/features/drafts.js')`);
      await fillIn(tab);
      await tab.reload();
      return tab;
    }

    it('leave what has been typed meanwhile', async () => {
      const tab = await showWithDraft();
      await tab.type('[name=name]', 'Cy');
      await tab.evaluate(`import('/features/drafts.js')`);
      await settle(tab);
      assert.deepEqual(await modelOf(tab), { ...FILLED, name: 'Cy' });
    });

    it('obey a clearDraft() from before', async () => {
      const tab = await showWithDraft();
      await tab.$eval('lumeo-form', (form) => form.clearDraft());
      await tab.evaluate(`import('/features/drafts.js')`);
      await settle(tab);
      assert.deepEqual([(await modelOf(tab)).name, await storedIn(tab)], ['', null]);
    });
  });

  describe('in two tabs', () => {
    const valuesIn = async (tab) => (await storedIn(tab, 'localStorage'))?.values;
    async function type(tab, selector, text) {
      await tab.bringToFront();
      await tab.type(selector, text);
      await until(async () => Object.values((await valuesIn(tab)) ?? {}).includes(text));
    }
    async function openTwo() {
      const first = await show('draft-storage="local"');
      const second = await site.visit(new URL(first.url()).pathname);
      await type(first, '[name=name]', 'Ann');
      await type(second, 'lumeo-input >>> input', 'Rome');
      return [first, second];
    }

    it('are stored whole, and a tab that is left does not overwrite the newer one', async () => {
      const [first] = await openTwo();
      await first.reload();
      assert.deepEqual(await modelOf(first), { name: '', city: 'Rome', guests: [] });
    });

    it('outlast a reset in the other tab, but not its clearDraft()', async () => {
      const [first, second] = await openTwo();
      await until(async () => (await valuesIn(first)).city);
      await first.$eval('lumeo-form', (form) => form.reset());
      assert.deepEqual(await valuesIn(first), { city: 'Rome' });
      await first.$eval('lumeo-form', (form) => form.clearDraft());
      await until(async () => !(await valuesIn(second)));
      await second.reload();
      assert.equal(await valuesIn(second), undefined);
    });
  });
});
