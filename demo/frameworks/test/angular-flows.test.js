import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { becomes, fill, keys, press, reload, settled, stateOf, useBrowser } from './browser.js';

const site = useBrowser();

const chosenOf = async (page) => (await stateOf(page)).chosen;
const disabledOf = async (page) => (await stateOf(page)).disabled;

describe('drafts and conditions with ngModel', () => {
  it('give Angular a draft’s values with their types, and save what Angular writes over an answer', async () => {
    const page = await site.open('/angular/?preferences');
    await fill(page, 'name', 'Bo');
    await fill(page, 'age', '41');
    await keys(page, 'size', 'ArrowDown', 'Tab', 'ArrowDown', 'Tab', 'Space');
    await reload(page);
    await becomes(() => chosenOf(page), { name: 'Bo', age: 41, size: 2, seat: 'window', meal: true });
    const dirty = await page.$eval('lumeo-form', ({ controller }) => controller.dirtyFields);
    assert.deepEqual(dirty.sort(), ['age', 'meal', 'name', 'seat', 'size']);

    await press(page, 'Hide my name');
    await reload(page);
    await becomes(() => chosenOf(page), { name: 'Guest', age: 41, size: 2, seat: 'window', meal: true });
  });

  for (const [when, isShown] of Object.entries({ shown: true, hidden: false })) {
    it(`leave a control disabled that the app has disabled while it was ${when}`, async () => {
      const page = await site.open('/angular/?preferences');
      await becomes(() => disabledOf(page), [true, true]);
      await keys(page, 'meal', 'Space');
      await becomes(() => disabledOf(page), [false, false]);
      if (!isShown) await keys(page, 'meal', 'Space');
      await press(page, 'Close the kitchen');
      if (isShown) await keys(page, 'meal', 'Space');
      await keys(page, 'meal', 'Space');
      await page.waitForSelector('[name=drink]:disabled', { visible: true });
      await settled(page);
      assert.deepEqual(await disabledOf(page), [true, true]);
      assert.ok(await page.$('[name=diet]:disabled'));
    });
  }
});
