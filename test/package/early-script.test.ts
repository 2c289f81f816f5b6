import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import express from 'express';
import { runSite } from './site.js';

const ROWS = 400;

/** Every search of the form asks each control for its `form` attribute. */
const COUNTER = `<input name="first" value="1"><script>
  searches = 0;
  document.currentScript.previousElementSibling.getAttribute = function (name) {
    if (name === 'form') searches++;
    return Element.prototype.getAttribute.call(this, name);
  };
</script>`;

describe('a long form that is parsed after the script has run', () => {
  const site = runSite();
  site.app.use('/dist', express.static('dist'));

  for (const [kind, row] of Object.entries({
    fields: (name) => `<lumeo-form-field label="Qty" required><input name="${name}" value="1"></lumeo-form-field>`,
    'fields composed by hand': (name) => `<lumeo-form-item><lumeo-form-label>Qty</lumeo-form-label>
      <lumeo-input name="${name}" value="1"></lumeo-input><lumeo-form-message></lumeo-form-message></lumeo-form-item>`,
  })) {
    it(`is not searched again for each of its ${kind}, and is whole once the page has been parsed`, async () => {
      const rows = Array.from({ length: ROWS }, (_, index) => row(`qty${index}`)).join('');
      const page = await site.show(`<script src="/dist/lumeo.iife.js"></script>
        <script>addEventListener('DOMContentLoaded', () => (owned = document.forms[0].elements.length), true)</script>
        <lumeo-form action="/order" method="post" enhance>${COUNTER}${rows}<button>Send</button><p slot="success">Sent</p></lumeo-form>`);
      const [searches, owned] = await page.evaluate('[searches, owned]');
      assert.ok(searches > 0 && searches < ROWS / 2, `${searches} searches`);
      assert.equal(owned, ROWS + 2);
      await page.click('button');
      await page.waitForSelector('[slot=success]', { visible: true });
      assert.deepEqual([new URLSearchParams(site.posts[0]).size, page.complaints], [ROWS + 1, []]);
    });
  }
});
