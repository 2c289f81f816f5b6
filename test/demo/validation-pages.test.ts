import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { errorsOn, receivedOn, runDemo, typeThrough } from '../support/demo.js';

describe('the demo’s validation pages', () => {
  const demo = runDemo();
  const refusedBy = async (page, button = 'lumeo-button') => {
    await page.click(button);
    return Object.keys(await errorsOn(page));
  };
  const sendWithEnter = (page) => Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);

  it('check an annotated model', async () => {
    const page = await demo.open('/annotations.html');
    assert.deepEqual(await refusedBy(page), ['name', 'email', 'terms']);
    await typeThrough(page, '[name=name]', ['Al', 'al@example.com', '3', ' ', '']);
    await sendWithEnter(page);
    assert.deepEqual(await receivedOn(page), ['name=Al', 'email=al@example.com', 'guests=3', 'terms=on']);
  });

  it('check a nested address only while it is needed', async () => {
    const page = await demo.open('/fluent.html');
    assert.deepEqual(await refusedBy(page), ['email', 'address.street', 'address.postalCode']);
    await typeThrough(page, '[name=email]', ['al@example.com', ' ']);
    assert.deepEqual(await errorsOn(page), {});
  });

  it('save a draft that has a warning and cannot be published', async () => {
    const page = await demo.open('/rule-sets.html');
    assert.deepEqual(await refusedBy(page, '[value=publish]'), ['title', 'text']);
    await page.type('[name=title]', 'x'.repeat(31));
    await page.waitForSelector('lumeo-form-field:state(warning)');
    await sendWithEnter(page);
    assert.equal((await receivedOn(page)).at(-1), 'do=draft');
  });

  it('show the output of a Zod schema', async () => {
    const page = await demo.open('/zod.html');
    assert.deepEqual(await refusedBy(page), ['email', 'topics']);
    await typeThrough(page, '[name=email]', ['AL@example.com', 'a, b\n']);
    assert.deepEqual(JSON.parse(await page.$eval('pre', (pre) => pre.textContent)), {
      email: 'al@example.com',
      topics: ['a', 'b'],
    });
  });
});
