import assert from 'node:assert/strict';
import { describeOrderApp } from './order-scenario.js';

const DJANGO = {
  folder: 'django',
  token: 'csrfmiddlewaretoken',
  forgeryStatus: 403,
  fields: {
    customer: '[name=customer]',
    email: '[name=email]',
    attachment: '[name=attachment]',
    product: '[name$=-product]',
    quantity: '[name$=-quantity]',
    price: '[name$=-price]',
  },
  texts: {
    noCustomer: 'Customer must be filled in.',
    lowQuantity: 'Quantity must be 1 or more.',
    blocked: 'This customer may not order.',
    soldOut: 'This product is sold out.',
  },
};

const ROPE = ['Rope', 2, 1.5];
const productsOf = ({ lines }) => lines.map(({ product }) => product);

describeOrderApp('The Django example', DJANGO, (suite) => {
  const { test, createOrder, storedOrder } = suite;

  test('lets blank extra rows through, wherever they are moved, and values at the edge of each rule', async (form, page) => {
    await form.open(`${suite.app.origin}/orders/new`);
    await form.fill('customer', ` ${'é'.repeat(98)} `);
    await form.fill('email', "o'hara+1@bücher.example");
    await form.addLine(['Rope', '1.0', '-.5']);
    await form.addLine(['Tent', '1', '1e2']);
    await form.addRow();
    await form.press('up', '');
    await form.addRow();
    await form.save();
    const { lines } = await storedOrder(page);
    assert.deepEqual(
      lines.map(({ product, quantity, price }) => [product, quantity, price]),
      [
        ['Rope', 1, '-0.50'],
        ['Tent', 1, '100.00'],
      ],
    );
  });

  for (const query of ['', '?enhance']) {
    test(`at /edit${query}, shows Django's refusal of a half-filled row, and none for a removed one`, async (form, page) => {
      const order = await createOrder(form, page, [ROPE]);
      await form.open(`${order.url}/edit${query}`);
      await form.fill('quantity', '0', await form.row('Rope'));
      await form.press('remove', 'Rope');
      await form.addLine(['Tent', 1, '']);
      await (query ? form.save() : form.saveAndLoad());
      await form.ready();
      await form.showsBeside('This field is required.', 'price', 'Tent');
      const errors = await page.$eval('lumeo-form', ({ controller }) => Object.values(controller.errors));
      assert.deepEqual(errors, [['This field is required.']]);

      await form.fill('price', '80', await form.row('Tent'));
      await form.save();
      assert.deepEqual(productsOf(await storedOrder(page)), ['Tent']);
    });
  }
});
