import { expect } from '@open-wc/testing';
import '../../../src/entries/elements/select.js';
import { focusedElement, press } from '../../support/person.js';
import { settled } from '../../support/waiting.js';
import { part, shown, TOWNS } from '../picker-stage.js';
import { record, stage } from '../stage.js';

const select = (attributes) => `<lumeo-select placeholder="Choose" ${attributes}>${TOWNS}</lumeo-select>`;
const nativeIn = (control) => control.shadowRoot.querySelector('select');

describe('a select and autofill', () => {
  for (const [attributes, isOffered] of [
    ['name="x" autocomplete="country"', true],
    ['name="billing.country"', true],
    ['name="x" aria-label="State"', true],
    ['name="role"', false],
    ['name="country" autocomplete="off"', false],
    ['name="country" multiple', false],
    ['name="country" readonly', false],
  ]) {
    it(`has ${isOffered ? 'a' : 'no'} native select with ${attributes}`, async () => {
      const { find } = await stage(select(attributes));
      expect(!!nativeIn(find('lumeo-select'))).to.equal(isOffered);
    });
  }

  it('offers the options that can be chosen now, and the present value', async () => {
    const { control } = await stage(select('name="x" autocomplete="address-level2" value="bos"'));
    control.firstElementChild.remove();
    await settled();
    const { options, value } = nativeIn(control);
    expect([[...options].map(({ text }) => text), value]).to.eql([['', 'Boston', 'São Paulo', 'Łódź'], 'bos']);
  });

  it('takes a label that is handed to the element, and ignores what is no option', async () => {
    const { control } = await stage(select('name="x"'));
    const seen = record(control, 'input', 'change');
    for (const text of ['sao paulo', 'Rome', 'Bogotá']) control.formStateRestoreCallback(text, 'autocomplete');
    expect([control.value, shown(control), seen]).to.eql(['sao', 'São Paulo', ['input', 'change']]);
  });

  it('is still one tab stop and one entry', async () => {
    const { control, find, values } = await stage(`<form><input>${select('name="x" autocomplete="on"')}<input></form>`);
    find('input').focus();
    await press('Tab');
    expect(focusedElement() === part(control, 'control')).to.be.true;
    await press('Tab');
    expect([focusedElement().localName, values()]).to.eql(['input', ['']]);
  });

  it('copies few lists in a table with a country in each row', async () => {
    const rows = Array.from({ length: 100 }, (_, row) => select(`name="rows[${row}].country"`));
    const { root } = await stage(rows.join(''));
    expect([...root.children].filter(nativeIn)).to.have.length(20);
  });
});
