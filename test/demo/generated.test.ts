import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { errorsOn, receivedOn, runDemo, typeThrough } from '../support/demo.js';

describe('the order form and the playground', () => {
  const demo = runDemo();

  it('takes an order by keyboard, and posts its rows in their new order', async () => {
    const page = await demo.open('/order.html');
    const pressOn = async (selector) => {
      await page.focus(selector);
      await page.keyboard.press('Enter');
    };
    await typeThrough(page, '[name=customer]', ['Ada', 'm']);
    await pressOn('#add-item');
    await page.keyboard.type('p');
    await pressOn('[name="items[1].engravings"] > [data-action=add]');
    await page.keyboard.type('Hello');
    await pressOn('[data-lumeo-row="items[1]"] [data-action=up]');
    await Promise.all([page.waitForNavigation(), pressOn('lumeo-button[type=submit]')]);
    assert.deepEqual(await receivedOn(page), [
      'customer=Ada',
      'items[0].product=pen',
      'items[0].quantity=1',
      'items[0].engravings[0]=Hello',
      'items[1].product=mug',
      'items[1].quantity=1',
    ]);
    assert.deepEqual(page.faults, []);
  });

  it('shows the model live, and keeps it while the schema is rewritten', async () => {
    const page = await demo.open('/playground.html');
    await page.type('[name=fullName]', 'Ada\n');
    assert.deepEqual(Object.keys(await errorsOn(page)), ['email', 'guests[0].name', 'payment.method']);
    await page.$eval('#schema', (editor) => editor.select());
    await page.type('#schema', '{"properties":{"fullName":{},"age":{"type":"integer","default":3}}');
    assert.match(await page.$eval('lumeo-auto-form >>> [part=problems]', (box) => box.textContent), /ends too soon/);
    await page.keyboard.type('}');
    assert.deepEqual(JSON.parse(await page.$eval('#model', (box) => box.textContent)), { fullName: 'Ada', age: 3 });
    assert.deepEqual(page.faults, []);
  });

  it('stops saying that the model is valid when the schema breaks', async () => {
    const page = await demo.open('/playground.html');
    await page.$eval('#schema', (editor) => editor.select());
    await page.type('#schema', '{"properties":{"a":{"type":"string"}}}');
    await page.type('[name=a]', 'x\n');
    await page.waitForSelector('[slot=success]', { visible: true });
    await page.type('#schema', ',');
    assert.equal(await page.$eval('[slot=success]', (note) => note.checkVisibility()), false);
  });
});
