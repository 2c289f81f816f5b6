import { expect } from '@open-wc/testing';
import { captureConsole, heldCheck, messageIn, mount, visibleText } from '../../support/form-page.js';
import { click, fill, focusedElement, press, type } from '../../support/person.js';
import { settled, until } from '../../support/waiting.js';

const QTY = '<lumeo-form-field label="Qty"><input name="qty" minlength="2"></lumeo-form-field>';
const BUTTONS = ['up', 'down', 'remove'].map((action) => `<button data-action="${action}">${action}</button>`).join('');
const list = (row, attributes = 'name="items"') =>
  `<lumeo-form-array ${attributes}><template>${row}</template><p slot="empty">None</p><button data-action="add">add</button></lumeo-form-array>`;

async function mountList(row = QTY + BUTTONS, attributes?, items?) {
  const page = await mount(`<lumeo-form SEND>${list(row, attributes)}<button id="go">Go</button></lumeo-form>`);
  const array = page.$('lumeo-form-array');
  if (items) page.form.model = { items };
  await settled();
  const button = (action, index?) =>
    index === undefined
      ? array.querySelector(`:scope > [data-action=${action}]`)
      : array.rows[index].querySelector(`:scope > [data-action=${action}]`);
  const news = () => array.shadowRoot.querySelector('[role=status]').textContent;
  return { ...page, array, button, news, controller: page.form.controller };
}
const three = () => [1, 2, 3].map((id) => ({ id, qty: `${id}0` }));

describe('a list of rows', () => {
  const warnings = captureConsole('warn');

  it('starts empty, and posts the rows that a person adds', async () => {
    const { form, array, button, posted, news, heard } = await mountList();
    expect([form.model, visibleText(array), form.controller.isDirty()]).to.eql([{ items: [] }, 'None add', false]);
    for (const text of ['11', '22']) {
      await click(button('add'));
      await type(text);
    }
    expect([news(), visibleText(array).includes('None')]).to.eql(['Items: row 2 of 2 added.', false]);
    expect(heard('lumeo-change')[0].detail).to.eql({
      name: 'items',
      value: [{ qty: '' }],
      model: { items: [{ qty: '' }] },
    });
    await press('Enter');
    expect((await posted()).map(decodeURIComponent)).to.eql(['items[0].qty=11&items[1].qty=22']);
  });

  it('has the right rows after a model, setValue and a reset', async () => {
    const { form, array, controller } = await mountList(undefined, 'name="items" min="1"');
    expect(form.model).to.eql({ items: [{ qty: '' }] });
    array.add({ qty: '55' });
    form.reset();
    expect(form.model).to.eql({ items: [{ qty: '' }] });
    form.model = { items: three() };
    array.removeAt(0);
    expect([form.model.items, controller.isDirty()]).to.eql([three().slice(1), true]);
    controller.setValue('items', [{ qty: '77' }]);
    controller.setValue('items[1].qty', '88');
    expect([form.model.items, array.rows.length]).to.eql([[{ qty: '77' }, { qty: '88' }], 2]);
    form.form.reset();
    await settled();
    expect([form.model.items, array.rows.length, controller.isDirty()]).to.eql([three(), 3, false]);
    array.move(0, 2);
    array.move(2, 0);
    expect(controller.isDirty()).to.equal(false);
  });

  it('lets value, id, errors, dirty, touched and a running check follow their row', async () => {
    const { form, array, controller, control, field } = await mountList(undefined, undefined, three());
    const check = (field('items[2].qty').asyncValidator = heldCheck());
    await fill(control('items[1].qty'), 'x');
    await fill(control('items[2].qty'), '99');
    await press('Tab');
    await controller.setServerErrors({ errors: { 'items[1]': ['Not this one'] } });
    array.insert(0);
    array.move(2, 3);
    array.removeAt(1);
    check.calls[0].resolve('Sold out');
    await settled();
    expect(form.model.items).to.eql([{ qty: '' }, { id: 3, qty: '99' }, { id: 2, qty: 'x' }]);
    expect(controller.errors).to.eql({
      'items[1].qty': ['Sold out'],
      'items[2].qty': ['Qty must be at least 2 characters.'],
      'items[2]': ['Not this one'],
    });
    expect(controller.touchedFields).to.eql(['items[1].qty', 'items[2].qty']);
    expect(controller.dirtyFields).to.eql(['items[1].qty', 'items[2].qty', 'items']);
    expect(check.calls.length).to.equal(1);
  });

  it('never shows a validator a list with a gap', async () => {
    const { form, array } = await mountList(undefined, undefined, three());
    const seen = new Set();
    form.validator = ({ items }) => void seen.add([...items].every(Boolean));
    array.insert(1, { qty: '15' });
    array.removeAt(0);
    expect([[...seen], form.model.items[0]]).to.eql([[true], { qty: '15' }]);
  });

  it('keeps focus in a sensible place, and says what happened', async () => {
    const { button, control, news, form } = await mountList(undefined, undefined, three());
    button('up', 2).focus();
    await press('Enter');
    expect([focusedElement() === button('up', 1), news()]).to.eql([true, 'Items: row moved to position 2 of 3.']);
    await press('Enter');
    expect([focusedElement() === button('down', 0), form.model.items.map(({ id }) => id)]).to.eql([true, [3, 1, 2]]);
    await click(button('remove', 1));
    expect([focusedElement() === control('items[1].qty'), news()]).to.eql([true, 'Items: row 2 removed, 2 left.']);
    await click(button('remove', 1));
    expect(focusedElement() === control('items[0].qty')).to.equal(true);
    await click(button('remove', 0));
    expect([focusedElement() === button('add'), form.model]).to.eql([true, { items: [] }]);
  });

  it('holds to min and max, and refuses a model that is outside them', async () => {
    const { form, array, button, $, heard } = await mountList(undefined, 'name="items" label="Lines" min="1" max="2"');
    expect([button('remove', 0).disabled, array.removeAt(0), array.add(), array.add()]).to.eql([
      true,
      false,
      true,
      false,
    ]);
    expect([button('add').disabled, button('remove', 0).disabled]).to.eql([true, false]);
    expect(() => array.move(0, 2)).to.throw(RangeError, 'has 2 rows');
    form.model = { items: three() };
    await settled();
    await click($('#go'));
    expect(messageIn(array)).to.equal('Lines must have 2 rows or fewer.');
    form.reset({ items: [] });
    await settled();
    await click($('#go'));
    expect([messageIn(array), focusedElement() === button('add')]).to.eql(['Lines must have at least 1 row.', true]);
    await press('Enter');
    expect([messageIn(array), heard('submit')]).to.eql(['', []]);
  });

  it('shows a validator’s error about the list once, at a message of the author’s if there is one', async () => {
    const { form, array } = await mountList();
    form.validator = ({ items }) => ({ items: items.length ? null : 'Add one' });
    await form.validate();
    await settled();
    expect(visibleText(form)).to.equal('None add Add one Go');
    array.insertAdjacentHTML('beforebegin', '<lumeo-form-message for="items"></lumeo-form-message>');
    await settled();
    expect(visibleText(form)).to.equal('Add one None add Go');
  });

  it('holds lists inside lists, and plain values', async () => {
    const items = [{ tags: ['a', 'b'] }, { tags: [] }, { tags: ['c'] }];
    const { form, array, posted } = await mountList(list('<input>', 'name="tags"') + BUTTONS, undefined, items);
    expect(form.model.items).to.eql(items);
    array.move(1, 0);
    array.move(2, 0);
    array.insert(1, { tags: ['d', 'e'] });
    array.add();
    await click(array.rows[2].querySelector('[data-action=add]'));
    await type('f');
    array.removeAt(3);
    await settled();
    expect(form.model.items).to.eql([{ tags: ['c'] }, { tags: ['d', 'e'] }, { tags: ['f'] }, { tags: [] }]);
    form.requestSubmit();
    expect((await posted()).map(decodeURIComponent)).to.eql([
      'items[0].tags[0]=c&items[1].tags[0]=d&items[1].tags[1]=e&items[2].tags[0]=f',
    ]);
    form.reset();
    expect(form.model.items).to.eql(items);
  });

  it('keeps each row’s radio choice through a move', async () => {
    const radios = '<input type="radio" name="size" value="s" checked><input type="radio" name="size" value="l">';
    const { form, array } = await mountList(radios, undefined, [{ size: 's' }, { size: 'l' }]);
    array.move(0, 1);
    array.insert(0);
    expect(form.model.items).to.eql([{ size: 's' }, { size: 'l' }, { size: 's' }]);
  });

  it('points ids, labels, same-as and messages at their own row', async () => {
    const row = `<label for="pin">PIN</label><input id="pin" name="pin"><x-icon name="key"></x-icon>
      <lumeo-form-field label="Again" same-as="pin"><input name="again"></lumeo-form-field><lumeo-form-message for="again"></lumeo-form-message>`;
    const items = [
      { pin: '1', again: '1' },
      { pin: '2', again: '1' },
    ];
    const { form, array, control, $ } = await mountList(row, undefined, items);
    await form.validate();
    array.move(1, 0);
    await click(array.rows[1].querySelector('label'));
    expect([focusedElement() === control('items[1].pin'), $('x-icon').getAttribute('name')]).to.eql([true, 'key']);
    expect(array.rows.map((each) => messageIn(each.lastElementChild))).to.eql(['Again must be the same as PIN.', '']);
  });

  it('has the same rows after the page is serialised and parsed', async () => {
    const { page, array, $ } = await mountList(undefined, 'name="items" min="1"');
    array.add();
    page.innerHTML = `${page.innerHTML}`;
    await settled();
    $('lumeo-form-array').insert(0, { qty: '5' });
    expect($('lumeo-form').model).to.eql({ items: [{ qty: '5' }, { qty: '' }, { qty: '' }] });
  });

  it('takes its rows from a model that came first, and its key with it when it goes', async () => {
    const { form, $ } = await mount('<lumeo-form></lumeo-form>');
    form.model = { items: three() };
    form.insertAdjacentHTML('afterbegin', list(QTY) + list(QTY, 'name="more" min="1"'));
    expect([$('lumeo-form-array').rows.length, form.model]).to.eql([3, { items: three(), more: [{ qty: '' }] }]);
    $('[name=more]').remove();
    await settled();
    expect([form.model, form.controller.isValid]).to.eql([{ items: three() }, true]);
  });

  it('works in a plain form, with bracket names', async () => {
    const { $, posted } = await mount(`<form SEND>${list('<input name="[qty]">', 'name="order[items]"')}</form>`);
    await click($('[data-action=add]'));
    await type('3');
    await press('Enter');
    expect((await posted()).map(decodeURIComponent)).to.eql(['order[items][0][qty]=3']);
  });

  it('needs no element when a framework renders the rows', async () => {
    const row = (index) => `<div>${QTY.replace('qty', `items[${index}].qty`)}</div>`;
    const { form, control } = await mount(`<lumeo-form>${[0, 1, 2].map(row).join('')}</lumeo-form>`);
    form.model = { items: three() };
    await fill(control('items[2].qty'), 'x');
    await press('Tab');
    const [first, ...rest] = [0, 1, 2].map((index) => control(`items[${index}].qty`));
    first.closest('div').remove();
    rest.forEach((input, index) => (input.name = `items[${index}].qty`));
    await settled();
    expect(form.model.items).to.eql([three()[1], { id: 3, qty: 'x' }]);
    expect(form.controller.errors).to.eql({ 'items[1].qty': ['Qty must be at least 2 characters.'] });
  });

  it('says so when it has no template', async () => {
    await mount('<lumeo-form><lumeo-form-array name="items"></lumeo-form-array></lumeo-form>');
    expect(await until(() => warnings[0])).to.contain('<template>');
  });
});
