import { expect } from '@open-wc/testing';
import '../../../src/entries/elements/form-array.js';
import '../../../src/messages/locales/fr.js';
import '../../../src/messages/locales/ja.js';
import { mount } from '../../support/form-page.js';
import { click, fill, focusedElement } from '../../support/person.js';
import { settled } from '../../support/waiting.js';

const REQUIRED = 'This field is required.';
const linksIn = (element) => [...element.shadowRoot.querySelectorAll('a')];
const textsIn = (element) => linksIn(element).map((link) => link.textContent);

async function refused(markup, errors, attributes = '') {
  const page = await mount(`<lumeo-form ${attributes}>${markup}</lumeo-form>`);
  await page.form.controller.setServerErrors({ errors });
  await settled();
  return page;
}

describe('a message away from its control', () => {
  for (const [name, markup] of [
    ['Email', '<label for="x">Email:</label><input id="x" name="x">'],
    ['Email', '<label for="x">Email <span>(Optional)</span></label><input id="x" name="x">'],
    ['Town', '<label><abbr>*</abbr> <span>Town <select name="x"><option>Ely</select></span></label>'],
    ['Home phone', '<b id="a">Home</b><b id="b">phone</b><input name="x" aria-labelledby="a b">'],
    ['Terms', '<label><input type="hidden" name="x" value="0"><input type="checkbox" name="x"> Terms</label>'],
    ['Size', '<fieldset><legend>Size</legend><input type="radio" name="x"><input type="radio" name="x"></fieldset>'],
    ['Size', '<p role="radiogroup" aria-label="Size"><input type="radio" name="x"><input type="radio" name="x"></p>'],
    ['Price', '<table><tr><th colspan="2">Item<th>Price<tr><td><td><td><input name="x"></table>'],
    ['Price', '<table><tr><th>Price<td><input name="x"></table>'],
    ['Search', '<input name="x" placeholder="Search">'],
    ['Mail', '<input name="x" placeholder="you@example.com" title="Mail">'],
    ['X', '<input name="x" pattern="a+" title="Only letters">'],
  ]) {
    it(`is named "${name}" for ${markup}`, async () => {
      const { form } = await refused(markup, { x: REQUIRED });
      expect(textsIn(form)).to.eql([`${name}: ${REQUIRED}`]);
    });
  }

  it('goes to a list that has no rows, if it is about that list', async () => {
    const list = '<lumeo-form-array name="lines"><template><input name="qty"></template></lumeo-form-array>';
    const { form } = await refused(list, { Lines: [REQUIRED] });
    expect(form.controller.errors).to.eql({ lines: [REQUIRED] });
  });

  it('has its legend too, if a control under another legend has the same label', async () => {
    const { form } = await refused(
      `<fieldset><legend>Billing</legend><label>Town <input name="a"></label><label>Tax id <input name="b"></label></fieldset>
      <fieldset><legend>Delivery</legend><label>Town <input name="c"></label></fieldset>`,
      { a: REQUIRED, b: REQUIRED, c: REQUIRED },
    );
    expect(textsIn(form)).to.eql([`Billing: Town: ${REQUIRED}`, `Tax id: ${REQUIRED}`, `Delivery: Town: ${REQUIRED}`]);
  });

  for (const summary of ['', '<lumeo-form-summary></lumeo-form-summary>']) {
    it(`names its field once, and links to it, ${summary ? 'in a summary' : 'at the top'}`, async () => {
      const { form, $, control } = await refused(
        `${summary}<label>Email <input name="a"></label><label>Name <input name="b"></label>
        <label>Who are you? <input name="c"></label><label>Code <input name="d" disabled></label>`,
        { a: 'Enter a valid email address.', b: 'That username is taken.', c: REQUIRED, d: REQUIRED, '': 'Closed.' },
      );
      const list = $('lumeo-form-summary') ?? form;
      expect(textsIn(list)).to.have.members([
        'Enter a valid email address.',
        'Name: That username is taken.',
        `Who are you? ${REQUIRED}`,
        `Code: ${REQUIRED}`,
        'Closed.',
      ]);
      expect(form.controller.errors.c).to.eql([REQUIRED]);
      await click(linksIn(list)[1]);
      expect(focusedElement() === control('b')).to.equal(true);
    });
  }

  for (const [lang, label, message, expected] of [
    ['fr', 'Ville', 'Obligatoire.', 'Ville\u00a0: Obligatoire.'],
    ['ja', '名前', '必須です。', '名前：必須です。'],
    ['ja', '名前', 'お名前を入力してください。', 'お名前を入力してください。'],
    ['ar', 'IBAN', 'مطلوب', '\u2068IBAN\u2069: مطلوب'],
  ]) {
    it(`reads "${expected}" in ${lang}`, async () => {
      const { form } = await refused(`<label>${label}<input name="x"></label>`, { x: message }, `lang="${lang}"`);
      expect(textsIn(form)).to.eql([expected]);
    });
  }

  it('names the rows of nested lists, and follows a row that moves', async () => {
    const { form, $ } = await mount(`<lumeo-form><lumeo-form-array name="orders" label="Orders"><template>
      <lumeo-form-array name="lines" label="Lines"><template><label>Product <input name="product" required></label></template></lumeo-form-array>
    </template></lumeo-form-array></lumeo-form>`);
    form.model = { orders: [{ lines: [{ product: 'a' }] }, { lines: [{ product: 'b' }, { product: '' }] }] };
    await settled();
    form.reportValidity();
    await form.controller.setServerErrors({ errors: { 'orders[0].lines[0]': 'Sold out.' } });
    await settled();
    expect(textsIn(form)).to.eql([
      'Orders, row 2: Lines, row 2: Product must be filled in.',
      'Orders, row 1: Lines, row 1: Sold out.',
    ]);
    $('lumeo-form-array').move(1, 0);
    await settled();
    expect(textsIn(form)).to.eql([
      'Orders, row 1: Lines, row 2: Product must be filled in.',
      'Orders, row 2: Lines, row 1: Sold out.',
    ]);
  });

  const qty = (name) => `<label>Qty <input name="${name}"></label>`;
  const legend = (text, content) => `<fieldset><legend>${text}</legend>${content}</fieldset>`;
  for (const [name, markup, expected] of [
    ['form-1-qty', qty('form-0-qty') + qty('form-1-qty'), 'Form, row 2: Qty'],
    ['items[1].qty', legend('Basket', qty('items[0].qty') + qty('items[1].qty')), 'Basket, row 2: Qty'],
    ['items[1].qty', legend('Tea', qty('items[0].qty')) + legend('Milk', qty('items[1].qty')), 'Milk: Qty'],
    [
      'o[lines_attributes][7][qty]',
      qty('o[lines_attributes][0][qty]') + qty('o[lines_attributes][7][qty]'),
      'Lines, row 2: Qty',
    ],
    ['answers[1]', '<label>Age <input name="answers[0]"></label>' + qty('answers[1]'), 'Qty'],
  ]) {
    it(`tells ${name} from its neighbour as "${expected}"`, async () => {
      const { form } = await refused(markup, { [name]: REQUIRED });
      expect(textsIn(form)).to.eql([`${expected}: ${REQUIRED}`]);
    });
  }
});

it('clears a server’s error on a list or a group at an edit inside it, and leaves the others', async () => {
  const { form, control } = await refused(
    ['tags[0]', 'tags[1]', 'address.zip', 'orders[0].lines[0].qty', 'orders[1].lines[0].qty']
      .map((name) => `<input name="${name}">`)
      .join(''),
    { '': 'Closed', tags: 'No', address: 'No', orders: 'No', 'orders[0].lines': 'No', 'orders[1].lines': 'No' },
  );
  const left = () => Object.keys(form.controller.errors);
  await fill(control('tags[1]'), 'a');
  expect(left()).to.have.members(['', 'address', 'orders', 'orders[0].lines', 'orders[1].lines']);
  await fill(control('orders[1].lines[0].qty'), '1');
  form.controller.setValue('address.zip', '1');
  expect(left()).to.have.members(['', 'orders[0].lines']);
});
