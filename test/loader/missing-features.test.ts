// Without the loader, nothing fetches a feature that only an attribute asks for.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import express from 'express';
import { form, NAME, runCdn, settle } from './cdn.js';

const IMPORT_MAP = `<script type="importmap">{ "imports": {
  "@lit/reactive-element": "/lit/reactive-element/reactive-element.js", "@lit/context": "/lit/context/index.js"
} }</script>`;
const moduleTag = (path) => `<script type="module" src="/dist/${path}.js"></script>`;

const FORMS = {
  conditions: form(`${NAME}<div show-if="name"><input name="a"></div><div show-if="name"><input name="b"></div>`),
  drafts: form(NAME, 'draft="note"'),
  'ignore-hidden': form(NAME, 'ignore-hidden'),
  'inline-messages': form(NAME, 'invalid-class="wrong"'),
};

describe('a feature that a page has not imported', () => {
  const cdn = runCdn();
  cdn.app.use('/lit', express.static('node_modules/@lit'));

  async function complaintsOf(html) {
    const tab = await cdn.show(IMPORT_MAP + html);
    await settle(tab);
    // A new control has the form searched again.
    await tab.$eval('lumeo-form', (form) => form.append(Object.assign(document.createElement('input'), { name: 'c' })));
    await tab.type('input', 'Al');
    await settle(tab);
    return tab.complaints;
  }

  for (const [feature, html] of Object.entries(FORMS)) {
    for (const entry of ['modules/elements/form', 'lumeo-lite']) {
      it(`is named once in the console: ${feature}, with ${entry}.js`, async () => {
        const complaints = await complaintsOf(moduleTag(entry) + html);
        assert.equal(complaints.length, 1, `${complaints}`);
        assert.match(complaints[0], new RegExp(`Import lumeo-forms/features/${feature}.js`));
      });
    }

    it(`is not missed once ${feature}.js is imported`, async () => {
      const scripts = moduleTag('modules/elements/form') + moduleTag(`modules/features/${feature}`);
      assert.deepEqual(await complaintsOf(scripts + html), []);
    });
  }
});
