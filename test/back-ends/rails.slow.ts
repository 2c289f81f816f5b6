import assert from 'node:assert/strict';
import { until } from '../support/waiting.js';
import { eventually } from './order-page.js';
import { describeOrderApp } from './order-scenario.js';

const RAILS = {
  folder: 'rails',
  env: { RUBYOPT: '-r./test/back-ends/rails-profiles.rb' },
  token: 'authenticity_token',
  forgeryStatus: 422,
  fields: {
    customer: '#order_customer',
    email: '#order_email',
    attachment: '#order_attachment',
    product: '[name$="[product]"]',
    quantity: '[name$="[quantity]"]',
    price: '[name$="[price]"]',
  },
  texts: {
    noCustomer: 'Customer must be filled in.',
    lowQuantity: 'Quantity must be 1 or more.',
    blocked: 'Customer may not order',
    soldOut: 'is sold out',
  },
};
const { blocked, soldOut } = RAILS.texts;

const ROPE = ['Rope', 2, 1.5];
const TENT = ['Tent', 1, 80];
const LAMP = ['Lamp', 3, 9.25];
const ANVIL = ['Anvil', 5, 20];

const errorsOf = (page) => page.$eval('lumeo-form', ({ controller }) => controller.errors);

/** Each row that shows, as its product and the message at that control. */
async function messagesByRow(form, page) {
  const read = async (row) => {
    const root = await form.control('product', row);
    const { value, description = '' } = await page.accessibility.snapshot({ root, interestingOnly: false });
    return [value, description];
  };
  return Promise.all((await form.rows()).map(read));
}

describeOrderApp('The Rails example', RAILS, (suite) => {
  const { test, createOrder, storedOrder } = suite;
  /** An order that these tests share, as each of their changes is refused. */
  let order;
  const orderUrl = async (form, page) => (order ??= await createOrder(form, page, [ROPE, TENT, LAMP])).url;

  for (const query of ['', '?enhance']) {
    const mode = query ? 'with enhance' : 'with a native submit';

    test(`${mode}, gives each of several wrong rows its own message`, async (form, page) => {
      await form.open(`${await orderUrl(form, page)}/edit${query}`);
      await form.fill('product', 'Anvil', await form.row('Lamp'));
      await form.addLine(['Atlas', 1, 1]);
      await form.press('up', 'Atlas');
      await form.addLine(ANVIL);
      await (query ? form.save() : form.saveAndLoad());
      await form.ready();
      await eventually(async () =>
        assert.deepEqual(await messagesByRow(form, page), [
          ['Rope', ''],
          ['Tent', ''],
          ['Atlas', 'Product is out of print'],
          ['Anvil', 'Product is sold out'],
          ['Anvil', 'Product is sold out'],
        ]),
      );
      assert.deepEqual([await form.timesShown(soldOut), await form.timesShown('stopped this order')], [2, 0]);
    });

    test(`${mode}, checks and posts Rails's other helpers as they are`, async (form, page) => {
      const { origin, posts } = suite.app;
      async function open(hasScript) {
        await page.setJavaScriptEnabled(hasScript);
        await page.goto(`${origin}/profile${query}`);
        if (hasScript) await page.waitForFunction(() => document.querySelector('lumeo-form').controller);
      }
      async function fillIn(...boxes) {
        for (const box of ['terms', ...boxes]) await page.click(`#profile_${box}`);
        await page.click('option[value=en]');
      }
      async function post() {
        const isPost = (response) => response.request().method() === 'POST';
        const [response] = await Promise.all([page.waitForResponse(isPost), form.save()]);
        const { type, body } = posts.at(-1);
        return [response.status(), body.replaceAll(type.split('boundary=')[1], '')];
      }

      await open(false);
      await fillIn('topic_ids_2', 'size_small');
      const plain = await post();
      assert.equal(plain[0], 204);

      // A hidden twin's value does not fill in a required control.
      await open(true);
      await form.save();
      await eventually(async () =>
        assert.deepEqual(Object.keys(await errorsOf(page)), ['profile.terms', 'profile.languages', 'profile.size']),
      );
      await fillIn('topic_ids_2', 'size_small');
      assert.deepEqual(await post(), plain);

      await open(true);
      await fillIn('topic_ids_1', 'topic_ids_2', 'size_huge');
      await page.select('#profile_born_on_2i', '2');
      await (query ? form.save() : form.saveAndLoad());
      await eventually(async () => {
        const atFields = await errorsOf(page);
        // A native submit leaves the error on :base in Rails's own list.
        delete atFields[''];
        assert.deepEqual(atFields, {
          'profile.topic_ids': ['Topic ids are too many'],
          'profile.size': ['Size is not made'],
          'profile.born_on(1i)': ['Born on is not in January'],
        });
        for (const text of ['are too many', 'is not made', 'is not in January', 'Sign-up is by invitation']) {
          assert.equal(await form.timesShown(text), 1, text);
        }
      });

      // The error stands at the year, and the month is what mends it.
      await page.select('#profile_born_on_2i', '1');
      await form.stopsShowing('is not in January');
      for (const box of ['topic_ids_1', 'size_small']) await page.click(`#profile_${box}`);
      assert.deepEqual(await post(), plain);
    });
  }

  test('finds the row of an error in JSON, which counts only the rows that have changed', async (form, page) => {
    const url = await orderUrl(form, page);
    await form.open(`${url}/edit?enhance`);
    await page.$eval('lumeo-form', (element) => element.setAttribute('expect-reply', 'json'));
    await form.press('remove', 'Tent');
    await form.fill('product', 'Anvil', await form.row('Lamp'));
    const [response] = await Promise.all([page.waitForResponse(url), form.save()]);
    assert.deepEqual(await response.json(), { 'lines[1].product': ['is sold out'] });
    await form.showsBeside(soldOut, 'product', 'Anvil');
  });

  test('leaves the sending to Turbo, and takes over the page that it draws', async (form, page) => {
    await form.open(`${suite.app.origin}/orders/new`);
    await page.addScriptTag({ path: 'node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js' });
    for (const line of [ROPE, ANVIL]) await form.addLine(line);
    await form.save();
    await form.showsBeside(RAILS.texts.noCustomer, 'customer');
    assert.equal(suite.app.posts.length, 0);

    await form.fill('customer', 'Blocked');
    await form.save();
    await until(() => page.$('.field_with_errors'));
    await form.showsBeside(blocked, 'customer');
    await form.showsBeside(soldOut, 'product', 'Anvil');

    await form.fill('customer', 'Ada');
    await form.press('remove', 'Anvil');
    await form.addLine(TENT);
    await form.save();
    const { lines } = await storedOrder(page);
    assert.deepEqual([lines.map(({ product }) => product), suite.app.posts.length], [['Rope', 'Tent'], 2]);
    assert.ok(await page.evaluate(() => !!window.Turbo), 'a whole page was loaded');
  });
});
