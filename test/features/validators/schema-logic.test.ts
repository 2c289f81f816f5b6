import { expect } from '@open-wc/testing';
import '../../../src/entries/elements/form-section.js';
import { fromJsonSchema } from '../../../src/entries/validation.js';
import { mount, visibleText } from '../../support/form-page.js';
import { click, fill } from '../../support/person.js';
import { settled } from '../../support/waiting.js';

const schema = {
  required: ['vat'],
  properties: {
    firm: { type: 'boolean' },
    vat: { type: 'string', 'x-show-if': 'firm' },
    seats: { type: 'number', 'x-rule': 'seats <= 2 || firm', 'x-message-rule': '{label}: two at most.' },
    order: { type: 'string', 'x-required-if': 'seats > 4' },
    stay: {
      properties: { from: { type: 'string' }, to: { type: 'string' } },
      'x-required-if': 'firm',
      'x-rule': 'stay.to > stay.from',
      'x-message-rule': 'Leave after you arrive.',
    },
  },
};

/** `attributes` gives the markup's own logic, or nothing. */
const markup = (attributes) => `<lumeo-form>
  <label><input type="checkbox" name="firm"> Firm</label>
  <lumeo-form-field label="VAT" ${attributes('required show-if="firm"')}><input name="vat"></lumeo-form-field>
  <lumeo-form-field label="Places" ${attributes('rule="seats <= 2 || firm" message-rule="{label}: two at most."')}>
    <input name="seats"></lumeo-form-field>
  <lumeo-form-field label="Order" ${attributes('required-if="seats > 4"')}><input name="order"></lumeo-form-field>
  <lumeo-form-section ${attributes('required-if="firm" rule="stay.to > stay.from" message-rule="Leave after you arrive."')}>
    <lumeo-form-field label="From"><input name="stay.from"></lumeo-form-field>
    <lumeo-form-field label="To"><input name="stay.to"></lumeo-form-field>
  </lumeo-form-section>
  <button>Send</button></lumeo-form>`;

/** The errors, and the text of a field that may be required, after each of some edits. */
async function play({ $, form, control, field }) {
  const seen = [];
  for (const edit of [
    () => fill(control('seats'), '5'),
    () => click($('button')),
    () => click(control('firm')),
    () => fill(control('stay.from'), '5'),
    () => fill(control('stay.to'), '7'),
    () => click(control('firm')),
    () => fill(control('seats'), '1'),
  ]) {
    await edit();
    await settled();
    seen.push([structuredClone(form.controller.errors), visibleText(field('order'))]);
  }
  return seen.slice(1);
}

describe('a schema with logic, as the validator of a hand-written form', () => {
  it('says after each edit what the attributes say', async () => {
    const withAttributes = await mount(markup((text) => text));
    const expected = await play(withAttributes);
    withAttributes.page.remove();
    const withSchema = await mount(markup(() => ''));
    withSchema.form.validator = fromJsonSchema(schema);
    expect(await play(withSchema)).to.eql(expected);
    expect(Object.keys(expected[1][0])).to.have.members(['vat', 'order', 'stay.from', 'stay.to']);
  });

  it('gives a model without what is out, and with what is computed', async () => {
    const { $, form, control, heard } = await mount(`<lumeo-form><input name="seats"><input name="vat" value="DE1">
      <button>Send</button></lumeo-form>`);
    form.validator = fromJsonSchema({
      properties: {
        seats: { type: 'number' },
        vat: { 'x-show-if': 'seats > 5' },
        total: { 'x-compute': 'seats * 19.99' },
      },
    });
    form.addEventListener('lumeo-valid-submit', (event) => event.preventDefault());
    await fill(control('seats'), '3');
    await click($('button'));
    expect(heard('lumeo-valid-submit')[0].detail.model).to.eql({ seats: 3, total: 59.97 });
  });
});
