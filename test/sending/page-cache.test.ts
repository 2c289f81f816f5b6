import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import express from 'express';
import { runSite } from '../package/site.js';

const page = (markup, script) => `<script type="module" src="/dist/lumeo.js"></script>
  <lumeo-form><form><lumeo-checkbox name="isFirm">Firm</lumeo-checkbox><fieldset hidden ${markup}>
    <lumeo-form-field label="Firm" required><input name="firm"></lumeo-form-field></fieldset></form></lumeo-form>
  <a href="/away">Away</a>
  <script>
    const fieldset = document.querySelector('fieldset');
    const follow = () => (fieldset.hidden = fieldset.disabled = !document.querySelector('lumeo-form').model.isFirm);
    addEventListener('lumeo-change', follow);
    ${script}
  </script>`;

describe('going Back to a form with a conditional field', () => {
  const site = runSite(express(), { isFullBrowser: true });
  site.app.use('/dist', express.static('dist'));
  site.app.get('/away', (_, response) => response.send('<h1>Away</h1>'));

  for (const [how, html] of Object.entries({
    'from the page cache': page('disabled', ''),
    // An unload listener keeps a page out of the cache.
    'parsed anew, where a script disables the field': page(
      '',
      `addEventListener('pageshow', follow); onunload = () => {};`,
    ),
  })) {
    it(`finds values, model and validity in agreement, ${how}`, async (test) => {
      const tab = await site.show(html);
      await tab.click('lumeo-checkbox');
      await tab.type('[name=firm]', 'Acme');
      await tab.evaluate('isSameDocument = true');
      await Promise.all([tab.waitForNavigation(), tab.click('a')]);
      await tab.goBack();
      const isCached = await tab.evaluate('!!window.isSameDocument');
      if (how.startsWith('from') && !isCached) return test.skip('This browser has no page cache.');
      assert.equal(isCached, how.startsWith('from'));
      await tab.waitForFunction('!fieldset.hidden');
      const state = await tab.$eval('lumeo-form', (form) => [
        form.form.firm.value,
        form.model,
        form.controller.isValid,
      ]);
      assert.deepEqual(state, ['Acme', { isFirm: true, firm: 'Acme' }, true]);
    });
  }
});
