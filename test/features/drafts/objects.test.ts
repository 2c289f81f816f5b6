import { expect } from '@open-wc/testing';
import { click } from '../../support/person.js';
import { input, store, visit } from './drafts-page.js';

customElements.define(
  'any-value',
  class extends HTMLElement {
    static formAssociated = true;
    value = null;
  },
);

const FORM = `<any-value name="x">Edit</any-value>${input('name')}`;

async function enter(value) {
  const page = await visit(FORM);
  const control = page.control('x');
  control.addEventListener('click', () => {
    control.value = value;
    control.dispatchEvent(new Event('change', { bubbles: true }));
  });
  await click(control);
  return page;
}

describe('objects in a draft', () => {
  const DAY = '2026-03-10T00:00:00.000Z';
  const VALUE = { from: new Date(DAY), list: [new Date(DAY), 1], exported: { $date: DAY, $$ref: 'a' } };
  // People have drafts like this one in their browsers. Never change it: every release must open it whole.
  const STORED = { x: { from: { $date: DAY }, list: [{ $date: DAY }, 1], exported: { $$date: DAY, $$$ref: 'a' } } };

  it('are stored apart from the simple values, with their dates marked', async () => {
    const { version, values, objects } = (await enter(VALUE)).stored();
    expect({ version, values, objects }).to.eql({ version: 1, values: {}, objects: STORED });
  });

  it('come back with their dates, and with members that only look like dates', async () => {
    const { form } = await visit(FORM, { key: store({ objects: STORED }) });
    expect(form.model.x).to.eql(VALUE);
  });

  it('leave a field that is named $date alone', async () => {
    const { form } = await visit(input('$date') + input('name'), {
      key: store({ values: { $date: DAY, name: 'Ann' } }),
    });
    expect(form.model).to.eql({ $date: DAY, name: 'Ann' });
  });

  it('are skipped if they make no sense, and the rest comes back', async () => {
    const { form } = await visit(FORM, { key: store({ values: { name: 'Ann' }, objects: { x: { $date: 'soon' } } }) });
    expect(form.model).to.eql({ x: null, name: 'Ann' });
  });

  it('are not stored if they would come back as something else', async () => {
    const cycle = {};
    cycle.self = cycle;
    for (const value of [cycle, { tags: new Set(['a']) }, new (class Money {})(), new Date(NaN)]) {
      const page = await enter(value);
      await page.enter('name', 'Ann');
      const { values, objects } = page.stored();
      expect([values, objects]).to.eql([{ name: 'Ann' }, undefined]);
      page.page.remove();
    }
  });
});
