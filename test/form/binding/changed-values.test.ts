import { expect } from '@open-wc/testing';
import { modelValue } from '../../../src/element/control-protocol.js';
import '../../../src/entries/index.js';
import { mount } from '../../support/form-page.js';
import { click, fill } from '../../support/person.js';
import { deferred, settled, until } from '../../support/waiting.js';

const RECORD = { id: 7, name: 'Ada', note: null, address: { street: 'Elm', town: 'Bonn' }, lines: [{ id: 1, qty: 2 }] };
const editScreen = (attributes = '') => `<lumeo-form ${attributes}><fieldset>
  <input name="name"><input name="note"><input name="missing" value="default">
  <input name="address.street"><input name="address.town">
  <lumeo-form-array name="lines">
    <template><input name="qty" type="number"><button data-action="remove">Remove</button></template>
    <button data-action="add">Add</button>
  </lumeo-form-array></fieldset>
  <button id="save">Save</button>
</lumeo-form>`;
const ENHANCED = 'action="URL" method="post" enhance';

async function load(markup, record, reply?) {
  const page = await mount(markup, reply);
  page.form.model = record;
  expectChanges(page.form, {});
  await settled();
  expectChanges(page.form, {});
  return page;
}

function expectChanges({ controller }, changes) {
  expect(controller.changedValues).to.eql(changes);
  expect(controller.hasUnsavedChanges).to.equal(Object.keys(changes).length > 0);
}

describe('changedValues', () => {
  it('has only what differs, and nothing once that is typed back', async () => {
    const { form, control } = await load(editScreen(), RECORD);
    await fill(control('address.town'), 'Kiel');
    expectChanges(form, { address: { town: 'Kiel' } });
    await fill(control('address.town'), 'Bonn');
    expectChanges(form, {});
  });

  it('sees a value that a script has put into a control, and a key without one', async () => {
    const { form, control } = await load(editScreen(), RECORD);
    control('note').value = 'Hi';
    expectChanges(form, { note: 'Hi' });
    form.controller.setValue('id', 8);
    control('note').value = '';
    expectChanges(form, { id: 8 });
  });

  it('gives a list whole, for a cell, a new blank row and a removed one', async () => {
    const { form, control, $ } = await load(editScreen(), RECORD);
    await fill(control('lines[0].qty'), '3');
    expectChanges(form, { lines: [{ id: 1, qty: 3 }] });
    form.reset();
    $('lumeo-form-array').add();
    expectChanges(form, { lines: [{ id: 1, qty: 2 }, { qty: null }] });
    $('lumeo-form-array').removeAt(1);
    expectChanges(form, {});
    await click($('[data-action=remove]'));
    expectChanges(form, { lines: [] });
  });

  it('counts a row that is added or removed in a form that has had no model', async () => {
    const { form, $ } = await mount(editScreen().replace('name="lines"', 'name="lines" min="1"'));
    expectChanges(form, {});
    await click($('[data-action=add]'));
    expectChanges(form, { lines: [{ qty: null }, { qty: null }] });
  });

  it('counts a row that the page adds, but not one that it is slow to remove after a load', async () => {
    const rows = '<input name="lines[0].qty"><input name="lines[1].qty">';
    const { form, control } = await load(`<lumeo-form>${rows}</lumeo-form>`, { lines: [{ qty: 1 }] });
    control('lines[1].qty').remove();
    expectChanges(form, {});
    form.insertAdjacentHTML('beforeend', '<input name="lines[1].qty"><input name="lines[2].qty">');
    expectChanges(form, { lines: [{ qty: '1' }, { qty: '' }, { qty: '' }] });
  });

  it('gives null for a value or a group that has left the model', async () => {
    const { form, control } = await load(editScreen(), RECORD);
    control('address.town').disabled = true;
    expectChanges(form, { address: { town: null } });
    control('address.street').remove();
    expectChanges(form, { address: null });
  });

  it('never gives null for a field that was out of the form at the load', async () => {
    const markup = `<lumeo-form><input name="id" disabled><input name="name"><input name="firm" type="checkbox">
      <lumeo-form-field label="VAT" show-if="firm"><input name="vat"></lumeo-form-field>
      <lumeo-form-field label="Country" show-if="firm"><input name="country" value="DE"></lumeo-form-field>
    </lumeo-form>`;
    const { form, control } = await load(markup, { id: 7, name: 'Ada', firm: false, vat: null });
    await fill(control('name'), 'Grace');
    expectChanges(form, { name: 'Grace' });
    await click(control('firm'));
    expectChanges(form, { name: 'Grace', firm: true, country: 'DE' });
    await click(control('firm'));
    expectChanges(form, { name: 'Grace' });
    form.model = { id: 8, name: 'Mary', firm: true, vat: 'DE1', country: 'DE' };
    await click(control('firm'));
    expectChanges(form, { firm: false, vat: null, country: null });
  });

  it('is clean when the page answers a load by enabling, adding and removing controls', async () => {
    const { form, control, $ } = await mount(editScreen());
    $('fieldset').disabled = true;
    form.model = { ...RECORD, age: '36', born: new Date('1990-01-02'), news: null };
    control('name').remove();
    await settled();
    expectChanges(form, {});
    $('fieldset').disabled = false;
    const late = '<input name="age" type="number"><input name="born" type="date"><input name="news" type="checkbox">';
    form.insertAdjacentHTML('beforeend', `${late}<input name="other" value="x">`);
    await settled();
    expectChanges(form, {});
    await fill(control('note'), 'Hi');
    expectChanges(form, { note: 'Hi' });
  });

  it('is clean when a select gets its options late', async () => {
    const { form, control } = await load('<lumeo-form><select name="size"></select></lumeo-form>', { size: 2 });
    control('size').innerHTML = '<option>1</option><option>2</option>';
    await settled();
    expect(form.model).to.eql({ size: 2 });
    expectChanges(form, {});
  });

  it('gives whole what one control holds', async () => {
    const { form } = await mount('<lumeo-form><input name="stay"><input name="scan" type="file"></lumeo-form>');
    const range = form.querySelector('input');
    range[modelValue] = null;
    form.model = { stay: { from: 1, to: 2 }, at: new Date(5) };
    const scan = new File(['x'], 'scan.txt');
    form.values = { stay: { from: 1, to: 3 }, at: new Date(6), scan: [scan] };
    const { scan: files, ...rest } = form.controller.changedValues;
    expect(rest).to.eql({ stay: { from: 1, to: 3 }, at: new Date(6) });
    expect(files.map(({ name }) => name)).to.eql(['scan.txt']);
  });

  it('gives a total along with a change, and never by itself', async () => {
    const markup = `<lumeo-form><input name="name"><input name="qty" type="number">
      <lumeo-output name="total" compute="qty * 2"></lumeo-output></lumeo-form>`;
    const { form, control, $ } = await load(markup, { name: 'Ada', qty: 1, total: 99 });
    await fill(control('name'), 'Grace');
    expectChanges(form, { name: 'Grace' });
    await fill(control('qty'), '2');
    expectChanges(form, { name: 'Grace', qty: 2, total: 4 });
    form.values = { name: 'Ada', qty: 1 };
    $('lumeo-output').setAttribute('compute', 'qty * 3');
    await settled();
    expect(form.model.total).to.equal(3);
    expectChanges(form, {});
  });

  it('is clean in a generated form whose schema comes after its record, and gives the schema’s types', async () => {
    const record = { age: 3, size: 1, note: null, tags: ['a'] };
    const { form, control } = await load('<lumeo-auto-form></lumeo-auto-form>', record);
    const text = { type: 'string' };
    const properties = { age: { type: 'integer' }, size: { enum: [1, 2] }, note: text, more: text };
    form.schema = { type: 'object', properties: { ...properties, tags: { type: 'array', items: text } } };
    await settled();
    expectChanges(form, {});
    control('size').value = '2';
    form.controller.setValue('age', null);
    expectChanges(form, { age: null, size: 2 });
  });

  it('copes with records that are linked in a cycle', async () => {
    const customer = { name: 'Ada', orders: [] };
    customer.orders.push({ customer });
    const { form, control } = await load('<lumeo-form><input name="note"></lumeo-form>', { customer, note: '' });
    await fill(control('note'), 'x');
    expectChanges(form, { note: 'x' });
  });

  it('reads one control for each keystroke, once something has changed', async () => {
    const { form, control } = await load(editScreen(), RECORD);
    await fill(control('address.town'), 'Kiel');
    expect(form.controller.hasUnsavedChanges).to.equal(true);
    let reads = 0;
    Object.defineProperty(control('name'), 'value', { get: () => (reads++, 'Ada') });
    expect(form.controller.hasUnsavedChanges).to.equal(true);
    expect(reads).to.equal(0);
  });
});

describe('changedValues and a submit', () => {
  it('has the changes in lumeo-valid-submit, and none in lumeo-submit-success', async () => {
    const { form, control, $ } = await load(editScreen(), RECORD);
    const saving = deferred();
    const seen = [];
    form.addEventListener('lumeo-valid-submit', ({ detail }) => {
      seen.push(form.controller.changedValues);
      detail.respondWith(saving.promise);
    });
    form.addEventListener('lumeo-submit-success', () => seen.push(form.controller.changedValues));
    await fill(control('name'), 'Grace');
    await click($('#save'));
    $('fieldset').disabled = true;
    await settled();
    let heard;
    form.controller.subscribe(() => (heard = form.controller.hasUnsavedChanges));
    saving.resolve();
    await until(() => seen.length === 2);
    expect(seen).to.eql([{ name: 'Grace' }, {}]);
    expect(heard).to.equal(false);

    $('fieldset').disabled = false;
    expectChanges(form, {});
    await fill(control('name'), 'Ada');
    expectChanges(form, { name: 'Ada' });
  });

  it('keeps an edit that was made while the request was out', async () => {
    const { form, control, $, server, heard } = await load(editScreen(ENHANCED), RECORD, null);
    await fill(control('name'), 'Grace');
    await click($('#save'));
    const request = await server.request();
    await fill(control('note'), 'Hi');
    await request.answer({ status: 204 });
    await until(() => heard('lumeo-submit-success').length);
    expectChanges(form, { note: 'Hi' });
  });

  for (const reply of [{ status: 422, json: { errors: { name: 'Taken' } } }, { status: 502 }]) {
    it(`moves nothing after a ${reply.status}`, async () => {
      const { form, control, $, heard } = await load(editScreen(ENHANCED), RECORD, reply);
      await fill(control('name'), 'Grace');
      await click($('#save'));
      await until(() => heard('lumeo-submit-error').length);
      expectChanges(form, { name: 'Grace' });
    });
  }

  it('is clean after reset-on-success', async () => {
    const { form, control, $, heard } = await load(editScreen(`${ENHANCED} reset-on-success`), RECORD);
    await fill(control('name'), 'Grace');
    await click($('#save'));
    await until(() => heard('lumeo-submit-success').length);
    expect(form.model.name).to.equal('Ada');
    expectChanges(form, {});
  });

  it('still goes by a save after a reset that discards later edits', async () => {
    const { form, control, $, heard } = await load(editScreen(ENHANCED), RECORD);
    await fill(control('name'), 'Grace');
    await click($('[data-action=remove]'));
    await click($('#save'));
    await until(() => heard('lumeo-submit-success').length);
    await fill(control('note'), 'Hi');
    form.reset();
    await settled();
    expectChanges(form, { name: 'Ada', lines: RECORD.lines });
    await fill(control('name'), 'Grace');
    expectChanges(form, { lines: RECORD.lines });
    form.reset(RECORD);
    expectChanges(form, {});
  });

  it('goes by a record that the page has loaded while the request was out', async () => {
    const { form, control, $, heard } = await load(editScreen(), RECORD);
    const save = async () => {
      await settled();
      form.model = { ...RECORD, name: 'GRACE' };
    };
    form.addEventListener('lumeo-valid-submit', ({ detail }) => detail.respondWith(save()));
    await fill(control('name'), 'Grace');
    await click($('#save'));
    await until(() => heard('lumeo-submit-success').length);
    expectChanges(form, {});
  });
});
