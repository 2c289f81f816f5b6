import { expect } from '@open-wc/testing';
import '../../../src/entries/index.js';
import { mount } from '../../support/form-page.js';
import { click, fill, type } from '../../support/person.js';
import { settled } from '../../support/waiting.js';

const CONTACT = `<lumeo-form>
  <input name="name"><input name="address.town" value="Ulm"><input name="age" type="number">
</lumeo-form>`;
const ADA = { id: 7, name: 'Ada', address: { town: 'Bonn' }, age: 36 };
const LINES = [
  { id: 1, text: 'a' },
  { id: 2, text: 'b' },
  { id: 3, text: 'c' },
];

/** Renders rows by their ids, as a framework does: it keeps each row's input, and renames it. */
function keyedRows(form) {
  const inputs = new Map();
  return (lines) => {
    for (const [id, input] of inputs) if (!lines.some((line) => line.id === id)) input.remove();
    lines.forEach(({ id }, index) => {
      if (!inputs.has(id)) inputs.set(id, document.createElement('input'));
      inputs.get(id).name = `lines[${index}].text`;
      form.append(inputs.get(id));
    });
  };
}

describe('values', () => {
  it('changes what the controls hold, and a reset goes back to the model', async () => {
    const { form, control, heard } = await mount(CONTACT);
    form.model = ADA;
    form.values = { ...ADA, name: 'Grace', id: 8 };
    expect(control('name').value).to.equal('Grace');
    expect(form.values).to.eql({ ...ADA, name: 'Grace', id: 8 });
    expect(form.controller.dirtyFields).to.eql(['name', 'id']);
    expect(heard('lumeo-change')).to.eql([]);
    form.reset();
    expect(form.values).to.eql(ADA);
    expect(form.controller.isDirty()).to.equal(false);
  });

  it('gives a control whose key is missing its default, and drops a key without a control', async () => {
    const { form } = await mount(CONTACT);
    form.model = ADA;
    form.values = { name: 'Ada' };
    expect(form.values).to.eql({ name: 'Ada', address: { town: 'Ulm' }, age: null });
  });

  it('never changes the object that it is given, and refuses what is no object', async () => {
    const { form, control } = await mount(CONTACT);
    const given = structuredClone(ADA);
    form.values = given;
    await fill(control('address.town'), 'Kiel');
    expect(given).to.eql(ADA);
    form.values = undefined;
    expect(form.values.name).to.equal('Ada');
    expect(() => (form.values = [])).to.throw(TypeError, 'must be an object');
  });

  it('loses no key to an echo that comes late, even through a proxy', async () => {
    const { form, control, heard } = await mount(CONTACT);
    await fill(control('name'), 'Ada');
    for (const { detail } of heard('lumeo-change')) {
      form.values = new Proxy(detail.model, {});
      expect(control('name').value).to.equal('Ada');
    }
  });

  it('takes an earlier model of a bound form as an undo', async () => {
    const { form, control } = await mount(CONTACT);
    const history = [];
    form.addEventListener('lumeo-change', ({ detail }) => history.push((form.values = detail.model)));
    await fill(control('name'), 'Ada');
    form.values = history.at(-2);
    expect(control('name').value).to.equal('Ad');
    form.values = history.at(-1);
    expect(control('name').value).to.equal('Ada');
  });

  it('takes the model of an event that has been changed since', async () => {
    const { form, control } = await mount(CONTACT);
    form.addEventListener('lumeo-change', ({ detail: { model } }) => {
      form.values = Object.assign(model, { age: model.name.length });
    });
    await fill(control('name'), 'Ada');
    expect(form.values).to.include({ name: 'Ada', age: 3 });
  });

  it('ignores the same object at another render, but not a new one or one after a reset', async () => {
    const { form, control } = await mount(CONTACT);
    form.values = ADA;
    await fill(control('name'), 'Grace');
    form.values = ADA;
    expect(control('name').value).to.equal('Grace');
    form.values = { ...ADA };
    expect(control('name').value).to.equal('Ada');
    form.values = ADA;
    form.reset();
    form.values = ADA;
    expect(control('name').value).to.equal('Ada');
  });

  it('leaves alone text that is no value yet', async () => {
    const { form, control } = await mount(CONTACT);
    await click(control('age'));
    await type('1e');
    form.values = { ...form.values, name: 'Ada' };
    await type('2');
    expect(form.values.age).to.equal(100);
  });

  it('loads a record that is given to values first and then to model', async () => {
    const { form } = await mount(CONTACT);
    form.values = ADA;
    form.model = ADA;
    expect(form.controller.hasUnsavedChanges).to.equal(false);
    expect(form.controller.isDirty()).to.equal(false);
  });

  it('is taken before the element is defined and before its controls exist', async () => {
    const { page } = await mount('');
    const form = document.implementation.createHTMLDocument().createElement('lumeo-form');
    Object.assign(form, { values: { ...ADA, name: 'Grace' }, model: ADA });
    page.append(form);
    await settled();
    form.insertAdjacentHTML('beforeend', '<input name="name"><input name="address.town">');
    await settled();
    expect([...form.querySelectorAll('input')].map(({ value }) => value)).to.eql(['Grace', 'Bonn']);
    expect(form.controller.dirtyFields).to.eql(['name']);
    expect(form.controller.changedValues).to.eql({ name: 'Grace' });
  });

  const [a, b, c] = LINES;
  const edits = { removed: [b, c], moved: [c, a, b], added: [{ id: 4, text: 'd' }, a, b, c], emptied: [] };
  const ways = {
    'values, before the render': (form, lines, render) => ((form.values = { lines }), render(lines)),
    'values, after the render': (form, lines, render) => (render(lines), (form.values = { lines })),
    'setValue, before the render': (form, lines, render) => (form.controller.setValue('lines', lines), render(lines)),
  };
  for (const [edit, lines] of Object.entries(edits)) {
    for (const [way, change] of Object.entries(ways)) {
      it(`follows keyed rows that are ${edit} by ${way}`, async () => {
        const { form } = await mount('<lumeo-form></lumeo-form>');
        const render = keyedRows(form);
        form.model = { lines: LINES };
        render(LINES);
        await settled();
        change(form, lines, render);
        await settled();
        expect([...form.querySelectorAll('input')].map(({ value }) => value)).to.eql(lines.map(({ text }) => text));
        expect(form.values).to.eql({ lines });
        expect(form.controller.changedValues).to.eql({ lines });
        expect(form.controller.isDirty()).to.equal(true);
      });
    }

    it(`makes the rows of a list that are ${edit}`, async () => {
      const { form, $ } = await mount(`<lumeo-form>
        <lumeo-form-array name="lines"><template><input name="text"></template></lumeo-form-array>
      </lumeo-form>`);
      form.model = { lines: LINES };
      form.values = { lines };
      expect($('lumeo-form-array').rows.length).to.equal(lines.length);
      expect(form.values).to.eql({ lines });
      expect(form.controller.changedValues).to.eql({ lines });
      form.values = { lines: LINES };
      expect(form.controller.hasUnsavedChanges).to.equal(false);
    });
  }

  it('runs conditions and totals, and keeps what a hidden field holds', async () => {
    const { form, control } = await mount(`<lumeo-form>
      <input name="firm" type="checkbox"><input name="qty" type="number">
      <lumeo-form-field label="VAT" show-if="firm"><input name="vat"></lumeo-form-field>
      <lumeo-output name="total" compute="qty * 2"></lumeo-output>
    </lumeo-form>`);
    form.values = { firm: true, vat: 'DE1', qty: 2, total: 99 };
    expect(form.values).to.eql({ firm: true, vat: 'DE1', qty: 2, total: 4 });
    await click(control('firm'));
    form.values = { ...form.values, qty: 3 };
    expect(form.values).to.eql({ firm: false, qty: 3, total: 6 });
    form.values = { ...form.values, firm: true };
    expect(form.values.vat).to.equal('DE1');
  });

  it('brings no default back to a field of a generated form that was emptied', async () => {
    const { form, control } = await mount('<lumeo-auto-form></lumeo-auto-form>');
    form.schema = {
      type: 'object',
      properties: { town: { type: 'string', default: 'Ulm' }, age: { type: 'integer' } },
    };
    await settled();
    form.controller.setValue('town', '');
    form.values = { ...form.values, age: 3 };
    expect(control('town').value).to.equal('');
    expect(form.controller.changedValues).to.eql({ town: null, age: 3 });
  });

  it('checks the new values, and drops only the server’s errors about those', async () => {
    const { form } = await mount(CONTACT);
    form.validator = ({ age }) => (age < 18 ? { age: 'Too young' } : undefined);
    form.model = ADA;
    await form.controller.setServerErrors({ errors: { name: 'Taken', 'address.town': 'Unknown' } });
    form.values = { ...ADA, name: 'Grace', age: 3 };
    expect(form.controller.isValid).to.equal(false);
    expect(form.controller.errors).to.eql({ 'address.town': ['Unknown'] });
  });
});
