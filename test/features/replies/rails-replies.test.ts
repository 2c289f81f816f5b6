// The replies are model-written, after Rails's source. test/back-ends/rails.slow.ts gets those of a real Rails 6.1.
import { expect } from '@open-wc/testing';
import { mount } from '../../support/form-page.js';
import { fill } from '../../support/person.js';
import { until } from '../../support/waiting.js';

const LINES = 'order.lines_attributes';
const flag = (html) => `<div class="field_with_errors">${html}</div>`;

/** A value that ends in ! is flagged. */
function input(name, value = '') {
  const html = `<input name="order${name}" value="${value.replace('!', '')}">`;
  return value.endsWith('!') ? flag(html) : html;
}

function line(key, product, { id = '', destroy = '0', more = '' } = {}) {
  const row = `[lines_attributes][${key}]`;
  const hidden = (name, value) =>
    `<input type="hidden" autocomplete="off" name="order${row}[${name}]" value="${value}">`;
  return input(`${row}[product]`, product) + more + hidden('_destroy', destroy) + (id && hidden('id', id));
}
const lines = (...products) => products.map((product, key) => line(key, product)).join('');

async function errorsAfter(live, reply, edit?) {
  const page = await mount(`<lumeo-form enhance action="URL" method="post">${live}</lumeo-form>`, reply);
  await edit?.(page);
  page.form.requestSubmit();
  await until(() => page.heard('lumeo-submit-error')[0]);
  return page.form.controller.errors;
}

/** The live form is the rendered one without its flags, unless it is given. */
function errorsFromPage(messages, rendered, live = rendered.replaceAll('field_with_errors', '')) {
  const items = messages.map((message) => `<li>${message}</li>`).join('');
  const body = `<form><div style="color: red"><h2>Not saved:</h2><ul>${items}</ul></div>${rendered}</form>`;
  return errorsAfter(live, { status: 422, headers: { 'content-type': 'text/html; charset=utf-8' }, body });
}

function errorsFromJson(errors, live, edit?) {
  const reply = { status: 422, headers: { 'content-type': 'application/json' }, body: JSON.stringify(errors) };
  return errorsAfter(live, reply, edit);
}

describe('a page that Rails has refused', () => {
  it('gives one message to each flagged row', async () => {
    expect(await errorsFromPage(['Lines product is sold out'], lines('Anvil!', 'Rope', 'Vice!'))).to.eql({
      [`${LINES}[0].product`]: ['Product is sold out'],
      [`${LINES}[2].product`]: ['Product is sold out'],
    });
  });

  it('goes by the order of the indexes, and not by their numbers', async () => {
    const messages = ['Lines[0] product is short', 'Lines[0] product is odd', 'Lines[1] product is sold out'];
    expect(await errorsFromPage(messages, lines('Rope', 'x!', 'Anvil!'))).to.eql({
      [`${LINES}[1].product`]: ['Product is short', 'Product is odd'],
      [`${LINES}[2].product`]: ['Product is sold out'],
    });
  });

  it('takes that order from the post, when a new row has been moved above a stored one', async () => {
    const live = line(1, 'x') + line(0, 'Anvil', { id: '7' });
    const rendered = line(0, 'Anvil!', { id: '7' }) + line(1, 'x!');
    const messages = ['Lines[0] product is short', 'Lines[1] product is sold out'];
    expect(await errorsFromPage(messages, rendered, live)).to.eql({
      [`${LINES}[0].product`]: ['Product is sold out'],
      [`${LINES}[1].product`]: ['Product is short'],
    });
  });

  it('does not guess which of two rows has which of two messages', async () => {
    const messages = ['Lines product is short', 'Lines product is sold out'];
    expect(await errorsFromPage(messages, lines('x!', 'Anvil!'))).to.eql({ '': messages });
  });

  it('tells apart names that start alike, and knows a translated name by its label', async () => {
    const street =
      flag('<label for="s">Straße</label>') + flag('<input id="s" name="order[address_attributes][street]">');
    const rendered = input('[email]', 'a!') + input('[email_confirmation]', 'b!') + input('[shop_id]', '1!') + street;
    const messages = ['Email confirmation differs', 'Email is taken', 'Shop is shut', 'Straße fehlt', 'Emails are off'];
    expect(await errorsFromPage(messages, rendered)).to.eql({
      '': ['Emails are off'],
      'order.email': ['Email is taken'],
      'order.email_confirmation': ['Email confirmation differs'],
      'order.shop_id': ['Shop is shut'],
      'order.address_attributes.street': ['Straße fehlt'],
    });
  });

  it('takes a message that starts with two fields for one on :base, unless the first has no other', async () => {
    const rendered = input('[title]', 'a!') + input('[course]') + input('[price]', '1!');
    const onBase = ['Title and course clash', 'Title, course and price are fixed'];
    const messages = ['Title is short', 'Title is not a course', ...onBase, 'Price or course is needed'];
    expect(await errorsFromPage(messages, rendered)).to.eql({
      '': onBase,
      'order.title': ['Title is short', 'Title is not a course'],
      'order.price': ['Price or course is needed'],
    });
  });

  it('follows rows that Rails has numbered afresh, past a blank one that it rejected', async () => {
    const live =
      line(4, '') + line(1734567890123, 'Anvil') + line(1, 'Anvil', { id: '8' }) + line(0, 'Rope', { id: '7' });
    const rendered = line(0, 'Rope', { id: '7' }) + line(1, 'Anvil', { id: '8' }) + line(2, 'Anvil!');
    expect(await errorsFromPage(['Lines product is taken'], rendered, live)).to.eql({
      [`${LINES}[1734567890123].product`]: ['Product is taken'],
    });
  });

  it('follows the rows of a list in a row', async () => {
    const kit = (key, partKey, part) =>
      line(key, 'Kit', { more: input(`[lines_attributes][${key}][parts_attributes][${partKey}][name]`, part) });
    expect(await errorsFromPage(['Lines[0] parts[0] name is odd'], kit(0, 0, 'x!'), kit(3, 5, 'x'))).to.eql({
      [`${LINES}[3].parts_attributes[5].name`]: ['Name is odd'],
    });
  });
});

describe('the errors of nested records in Rails’s JSON', () => {
  const STORED =
    line(0, 'Rope', { id: '7' }) + line(1, 'Tent', { id: '8', destroy: '1' }) + line(2, 'Lamp', { id: '9' });
  const editLast = ({ control }) => fill(control('order[lines_attributes][2][product]'), 'Anvil');

  for (const [version, key] of [
    ['Rails 7.2', 'lines[2].product'],
    ['Rails 7.1', 'lines[1].product'],
    ['no index_errors', 'lines.product'],
  ]) {
    it(`land on the changed row, with ${version}`, async () => {
      expect(await errorsFromJson({ [key]: ['is sold out'] }, STORED, editLast)).to.eql({
        [`${LINES}[2].product`]: ['is sold out'],
      });
    });
  }

  it('count rows, whatever their keys', async () => {
    const errors = { 'lines[1].product': ['is sold out'], 'lines[0].base': ['Too heavy'] };
    expect(await errorsFromJson({ errors }, line(1, 'Rope') + line(1734567890123, 'Anvil'))).to.eql({
      [`${LINES}[1]`]: ['Too heavy'],
      [`${LINES}[1734567890123].product`]: ['is sold out'],
    });
  });

  it('go on the list, with their name, when any of several rows may be meant', async () => {
    expect(await errorsFromJson({ 'lines.product': ['is sold out'] }, lines('Rope', 'Anvil'))).to.eql({
      [LINES]: ['Product is sold out'],
    });
  });
});
