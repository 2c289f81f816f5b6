import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { becomes, fill, keys, messagesOf, press, reload, stateOf, textOf, useBrowser } from './browser.js';

const site = useBrowser();

const groupOf = (page) => page.$eval('[name=group]', (input) => [input.checkVisibility(), input.disabled]);
const [SHOWN, HIDDEN] = [
  [true, false],
  [false, true],
];

for (const app of ['react', 'svelte', 'vue']) {
  describe(`conditions, totals and drafts with a control that ${app} binds by itself`, () => {
    it('take in a bound value by Next and setValue() at once, and outlast a render that enables a hidden control', async () => {
      const page = await site.open(`/${app}/?seats`, 'lumeo-output:defined');
      await becomes(() => groupOf(page), HIDDEN);
      await fill(page, 'seats', '');
      await fill(page, 'seats', '2');
      await becomes(() => textOf(page, 'total'), '€99.98');
      assert.deepEqual(await groupOf(page), HIDDEN);

      await press(page, 'Bind five');
      await keys(page, 'seats', 'Enter');
      await becomes(() => messagesOf(page), { group: 'Group must be filled in.' });
      assert.equal(await textOf(page, 'total'), '€249.95');
      await press(page, 'Set six');
      assert.deepEqual([await textOf(page, 'total'), await groupOf(page)], ['€299.94', SHOWN]);
    });

    it('work on a page from the server, where the binding does not hear of the draft', async () => {
      const page = await site.open(`/${app}/rendered.html?seats`, 'lumeo-output:defined');
      await becomes(() => textOf(page, 'total'), '€49.99');
      await fill(page, 'seats', '5');
      await keys(page, '', 'Enter');
      await becomes(() => messagesOf(page), { group: 'Group must be filled in.' });
      await keys(page, '', ...'Choir');
      await reload(page, 'lumeo-output:defined');
      await becomes(() => textOf(page, 'total'), '€249.95');
      assert.deepEqual(await stateOf(page), { seats: '1' });

      await keys(page, 'group', 'Enter');
      await page.waitForSelector('lumeo-form-steps[current=check]');
      await page.focus('button[slot=actions]');
      await keys(page, '', 'Enter');
      await becomes(() => site.sent('contact').map(({ body }) => body), ['seats=5&group=Choir&total=249.95']);
    });
  });
}
