import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { doubleClick, holdEnter, idle, messagesOn, showsSuccess } from '../sending/shop.js';
import { runDemo } from '../support/demo.js';
import { until } from '../support/waiting.js';

describe('the page with a server that fails', () => {
  const demo = runDemo();
  const countOn = (page) => page.$eval('#count', ({ textContent }) => textContent);

  async function open(behaviour) {
    const page = await demo.open('/sending.html', (tab) => tab.setViewport({ width: 360, height: 900 }));
    await page.$eval('#behaviour', (select, value) => (select.value = value), behaviour);
    await page.type('[name=customer]', 'Ada');
    return page;
  }

  for (const [behaviour, wording, count] of [
    ['down', /again in 30 seconds.*down for maintenance/, 'No orders.'],
    ['cut-off', /connection was lost\. The form may have arrived/, '1 order.'],
    ['gateway', /may have arrived.*Gateway Timeout/, '1 order.'],
    ['busy', /too many attempts.*again in 10 seconds/, 'No orders.'],
    ['signed-out', /^Sign in.*Unauthenticated/, 'No orders.'],
    ['sign-in-page', /asked you to sign in/, 'No orders.'],
  ]) {
    it(`tells the truth when it is "${behaviour}", and a retry ends in one order`, async () => {
      const page = await open(behaviour);
      await doubleClick(page, '[type=submit]', () => idle(page));
      await idle(page);
      assert.match((await messagesOn(page)).join(' '), wording);
      await until(async () => (await countOn(page)) === count);
      await page.focus('[name=customer]');
      await holdEnter(page, () => idle(page));
      await until(async () => (await countOn(page)) === '1 order.');
      assert.deepEqual([await showsSuccess(page), await messagesOn(page), page.faults], [true, [], []]);
    });
  }

  it('takes one order for one key, and refuses that key for another order', async () => {
    const order = async (customer) => {
      const headers = { 'idempotency-key': 'k', accept: 'application/json' };
      const response = await fetch(`${demo.origin}/order`, {
        method: 'POST',
        headers,
        body: new URLSearchParams({ customer }),
      });
      return [response.status, (await response.json()).number];
    };
    const first = await order('Ada');
    assert.deepEqual([first[0], await order('Ada'), await order('Bo')], [201, first, [422, undefined]]);
  });
});
