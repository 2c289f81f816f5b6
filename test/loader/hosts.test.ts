import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, it } from 'node:test';
import express from 'express';
import { examplesIn } from '../package/guide-examples.js';
import { messagesOn } from '../sending/shop.js';
import { until } from '../support/waiting.js';
import { defined, form, LOADER, NAME, NOTE, runCdn, serveBuild } from './cdn.js';

const POLICY = /Content-Security-Policy: (.*)/.exec(examplesIn('cms').join('\n'))[1];
const WIDGET = form(NAME + NOTE, 'enhance');
const script = (src) => `<script type="module" src="${src}"></script>`;

describe('the loader on a host’s page', () => {
  const cdn = runCdn();
  cdn.app.get('/dist/renamed.js', (_, response) => response.sendFile(resolve('dist/lumeo-loader.js')));
  cdn.app.get('/older/lumeo-lite.js', (_, response) => {
    const code = readFileSync('dist/lumeo-lite.js', 'utf8');
    // It shares nothing with the loader's copy, as if its internals were others.
    response.type('js').send(code.replace(/lumeo\.\$\{/g, 'older.${'));
  });

  /** The widget refuses an empty name, and then sends it with the late control. */
  async function useWidget(tab) {
    await defined(tab, 'lumeo-form', 'lumeo-textarea');
    await tab.click('#send');
    await until(async () => `${await messagesOn(tab)}` === 'Name must be filled in.');
    await tab.keyboard.type('Al\n');
    await cdn.expectPosts('name=Al&note=hi');
    assert.deepEqual(tab.complaints, []);
  }

  const WAYS = {
    'with a version added to its address': script('/dist/lumeo-loader.js?ver=6.4'),
    'under another name': script('/dist/renamed.js'),
    'as an async script': LOADER.replace('<script', '<script async'),
  };
  for (const [way, tag] of Object.entries(WAYS)) {
    it(`works ${way}, and fetches no second core`, async () => {
      await useWidget(await cdn.show(tag + WIDGET));
      assert.equal(cdn.requests.filter((url) => /^\/dist\/[^/]*$/.test(url)).length, 1);
    });
  }

  for (const second of ['/dist/lumeo-loader.js', '/dist/lumeo-loader.js?ver=2', '/again/lumeo-loader.js']) {
    it(`fetches each piece once when it is loaded again as ${second}`, async () => {
      await useWidget(await cdn.show(LOADER + WIDGET + script(second)));
      assert.deepEqual(cdn.pieces, [...new Set(cdn.pieces)]);
    });
  }

  it('takes its pieces from its own origin, which a policy must allow and no more', async (test) => {
    const app = express();
    const other = serveBuild(app);
    const server = app.listen(0, '127.0.0.1');
    test.after(() => server.close());
    await once(server, 'listening');
    const origin = `http://127.0.0.1:${server.address().port}`;
    const policy = POLICY.replace("script-src 'self'", `script-src ${origin}/again/`);
    const html = `<base href="/elsewhere/">${script(`${origin}/again/lumeo-loader.js`)}${WIDGET}`;
    await useWidget(await cdn.show(html, { 'content-security-policy': `${policy}; img-src 'self'` }));
    assert.deepEqual([cdn.pieces, other.pieces.includes('textarea')], [[], true]);
  });

  it('passes its nonce on to its pieces', async () => {
    const policy = POLICY.replace("script-src 'self'", "script-src 'nonce-abc'");
    const html = LOADER.replace('<script', '<script nonce="abc"') + WIDGET;
    await useWidget(await cdn.show(html, { 'content-security-policy': `${policy}; img-src 'self'` }));
  });

  it('holds the form of an older bundle for a control, and tells of a failure', async () => {
    const mend = cdn.break('textarea');
    const tab = await cdn.show(LOADER + script('/older/lumeo-lite.js') + form(NOTE));
    await tab.click('#send');
    await tab.waitForSelector('lumeo-form > [role=alert]', { visible: true });
    await cdn.expectPosts();
    mend();
    await tab.click('#send');
    await cdn.expectPosts('note=hi');
  });

  const BUNDLES = {
    '/dist/lumeo.js': [],
    '/dist/lumeo.iife.js': [],
    '/dist/lumeo-lite.js': ['textarea'],
    '/older/lumeo-lite.js': ['textarea'],
  };
  for (const [bundle, pieces] of Object.entries(BUNDLES)) {
    const tag = bundle.includes('iife') ? `<script defer src="${bundle}"></script>` : script(bundle);
    for (const [order, tags] of Object.entries({ before: LOADER + tag, after: tag + LOADER })) {
      it(`leaves to ${bundle} all that it has, when it stands ${order} it`, async () => {
        const tab = await cdn.show(tags + WIDGET);
        await useWidget(tab);
        const isBundles = await tab.evaluate(
          `import('${bundle}').then((exports) => (window.Lumeo ?? exports).LumeoForm === customElements.get('lumeo-form'))`,
        );
        assert.deepEqual([cdn.pieces, isBundles], [pieces, true]);
      });
    }
  }
});
