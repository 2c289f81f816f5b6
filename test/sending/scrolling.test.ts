// Where the page is scrolled to after a success.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { accept, form, NOTE } from './order-form.js';
import { idle, runShop, showsSuccess } from './shop.js';

const shop = runShop();

describe('on a small screen', () => {
  const TALL = `${NOTE}<div style="height:2000px"></div>`;
  const isInView = (tab) =>
    tab.$eval('[slot=success]', (slot) => {
      const { top, bottom } = slot.getBoundingClientRect();
      return top >= 0 && bottom <= innerHeight + 1 && bottom > top;
    });

  it('the success comes into view after Enter', async () => {
    const tab = await shop.show(form('enhance reset-on-success', TALL), accept);
    await tab.type('input', 'b\n');
    await shop.request();
    await idle(tab);
    assert.equal(await isInView(tab), true);
  });

  it('a form that saves itself at each key stays where the person is', async () => {
    const tab = await shop.show(
      form('enhance', TALL.replace('<input', '<input oninput="form.requestSubmit()"')),
      accept,
    );
    await tab.type('input', 'b');
    await shop.request();
    await idle(tab);
    assert.deepEqual([await showsSuccess(tab), await tab.evaluate('scrollY')], [true, 0]);
  });
});
