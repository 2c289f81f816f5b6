import { expect } from '@open-wc/testing';
import '../../../src/entries/features/conditions.js';
import { messageIn, mount } from '../../support/form-page.js';
import { fill, press } from '../../support/person.js';
import { settled } from '../../support/waiting.js';

const [ONE, TWO, THREE, NEW] = ['', 'two', 'three', 'new'].map((name, id) => ({ id, name }));

/** Renders rows as a framework does: each keeps its elements, and is renamed for its new place. */
function keyedRows(form) {
  const fields = new Map();
  return (rows) => {
    for (const [id, field] of fields) if (!rows.some((row) => row.id === id)) field.remove();
    rows.forEach(({ id }, index) => {
      if (!fields.has(id)) {
        fields.set(id, Object.assign(document.createElement('lumeo-form-field'), { label: 'Name', required: true }));
        fields.get(id).append(document.createElement('lumeo-input'));
      }
      fields.get(id).firstChild.name = `rows[${index}].name`;
      form.append(fields.get(id));
    });
  };
}

async function mountRows(content = '') {
  const { form, control } = await mount(`<lumeo-form>${content}</lumeo-form>`);
  const render = keyedRows(form);
  form.model = { rows: [{ ...ONE, name: 'one' }, TWO, THREE] };
  render([ONE, TWO, THREE]);
  await settled();
  await fill(control('rows[0].name'), '');
  await press('Tab');
  document.activeElement.blur();
  await form.controller.setServerErrors({ errors: { 'rows[1].name': ['Refused.'] } });
  return { form, render, control };
}

const MESSAGES = { [ONE.id]: 'Name must be filled in.', [TWO.id]: 'Refused.' };

describe('a host that sets a model and moves its keyed rows in one tick', () => {
  const changes = {
    reorders: [THREE, ONE, TWO],
    'adds above': [NEW, ONE, TWO, THREE],
    'removes the first': [TWO, THREE],
    'removes the last': [ONE, TWO],
    'reorders, adds, removes and changes at once': [{ ...THREE, name: 'changed' }, NEW, ONE],
  };
  for (const [change, rows] of Object.entries(changes)) {
    for (const isModelFirst of [true, false]) {
      it(`${change}, with the model ${isModelFirst ? 'first' : 'last'}`, async () => {
        const { form, render } = await mountRows();
        if (isModelFirst) form.model = { rows };
        render(rows);
        if (!isModelFirst) form.model = { rows };
        await settled();
        const fields = [...form.querySelectorAll('lumeo-form-field')];
        expect(form.model).to.eql({ rows });
        expect(fields.map((field) => field.firstChild.value)).to.eql(rows.map(({ name }) => name));
        expect(fields.map(messageIn)).to.eql(rows.map(({ id }) => MESSAGES[id] ?? ''));
      });
    }
  }

  it('does the same in a form with a condition', async () => {
    const { form, render } = await mountRows('<p show-if="count(rows) > 5"></p>');
    form.model = { rows: changes.reorders };
    render(changes.reorders);
    await settled();
    expect([form.model, form.querySelector('p').hidden]).to.eql([{ rows: changes.reorders }, true]);
  });

  it('still takes a row that is removed after a load for an edit', async () => {
    const { form, render } = await mountRows();
    form.model = { rows: [{ ...ONE, name: 'loaded' }, TWO, THREE] };
    render([TWO, THREE]);
    await settled();
    expect(form.model).to.eql({ rows: [TWO, THREE] });
  });

  it('keeps a value that is set between the load and the move', async () => {
    const { form, render } = await mountRows();
    form.model = { rows: [{ ...ONE, name: 'loaded' }, TWO, THREE] };
    form.controller.setValue('rows[0].name', 'edited');
    render([TWO, ONE, THREE]);
    await settled();
    expect(form.model).to.eql({ rows: [TWO, { ...ONE, name: 'edited' }, THREE] });
  });
});
