import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { association, djangoRow, formset, management } from '../features/conventions/markup.js';
import { defined, LOADER, runCdn, settle } from './cdn.js';

describe('a list whose convention comes late', () => {
  const cdn = runCdn();

  it('leaves the rendered rows alone, and then takes them over with what was typed meanwhile', async () => {
    const release = cdn.delay('conventions');
    const rows = djangoRow(0, { id: 7, product: 'Axe', deleted: true }) + djangoRow(1, { id: 8, product: 'Bolt' });
    const total = '<lumeo-output id="total" compute="sum(lines, quantity)"></lumeo-output>';
    const tab = await cdn.show(
      `${LOADER}<lumeo-form><form>${formset(rows, management(2, 2))}${total}</form></lumeo-form>`,
    );
    await defined(tab, 'lumeo-form-array');
    await defined(tab, 'lumeo-output');
    await tab.type('[name=lines-1-product]', 'Big ');
    assert.equal(await tab.$$eval('tr', (all) => all.filter((row) => row.checkVisibility()).length), 2);
    release();
    await tab.waitForSelector('[data-lumeo-row]');
    await tab.click('[data-action=add]');
    await settle(tab);
    const seen = await tab.$eval('lumeo-form', ({ model, controller }) => [
      Object.keys(model),
      model.lines.map(({ product }) => product),
      controller.isValid,
    ]);
    assert.deepEqual(seen, [['lines'], ['Big Bolt', ''], true]);
    assert.deepEqual([await tab.$eval('#total', ({ value }) => value), tab.complaints], [2, []]);
  });

  it('is fetched for a plain form too', async () => {
    const tab = await cdn.show(`${LOADER}<form>${association()}</form>`);
    await tab.waitForSelector('[data-lumeo-row]');
    await tab.click('[data-action=remove]');
    assert.equal(
      await tab.$eval('form', (form) => new FormData(form).get('order[lines_attributes][0][_destroy]')),
      '1',
    );
  });
});
