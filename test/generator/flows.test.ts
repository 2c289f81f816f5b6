import { expect } from '@open-wc/testing';
import { fromJsonSchema } from '../../src/entries/validation.js';
import { captureConsole } from '../support/form-page.js';
import { click, fill, press } from '../support/person.js';
import { settled, until } from '../support/waiting.js';
import { expectAccessible, generate, object, optionsOf, text } from './generated-page.js';

const fileOf = (json) => URL.createObjectURL(new Blob([JSON.stringify(json)]));
const field = (name, more = {}) => ({
  type: 'Control',
  scope: `#/properties/${name.replace('.', '/properties/')}`,
  ...more,
});

describe('a schema with logic', () => {
  captureConsole('warn');
  captureConsole('error');
  const line = object({ qty: { type: 'integer', default: 1 }, sum: { type: 'number', 'x-compute': 'qty * 19.99' } });
  const booking = object(
    {
      firm: { type: 'boolean', 'x-step': 'Seats' },
      seats: { type: 'integer', 'x-rule': 'seats <= 2 || firm', 'x-message-rule': 'Two at most.' },
      company: object({ name: text, land: { ...text, default: 'NO' } }, ['name'], {
        'x-step': 'Invoice',
        'x-show-if': 'firm',
      }),
      lines: { items: line, minItems: 1, 'x-step': 'Price' },
      order: { ...text, 'x-required-if': 'total > 50' },
      total: { type: 'number', 'x-compute': 'sum(lines, sum)' },
    },
    ['seats', 'company', 'lines'],
  );

  it('gives steps, conditions and totals, and its post passes the same schema on the server', async () => {
    const { form, control, message, posted, $ } = await generate(booking);
    const step = () => $(`lumeo-form-step[name="${$('lumeo-form-steps').current}"]`).label;
    await fill(control('seats'), '3');
    await press('Enter');
    expect(message('seats')).to.equal('Two at most.');
    await fill(control('seats'), '2');
    await press('Enter');
    expect([step(), control('order').checkVisibility()]).to.eql(['Price', true]);
    await fill(control('lines[0].qty'), '3');
    await press('Enter');
    expect(message('order')).to.equal('Order must be filled in.');
    await expectAccessible(form);
    await fill(control('order'), 'A1');
    await press('Enter');
    const value = { seats: 2, lines: [{ qty: 3, sum: 59.97 }], order: 'A1', total: 59.97 };
    const bodies = (await posted()).map((body) => JSON.parse(body));
    expect(bodies).to.eql([value]);
    expect(fromJsonSchema(booking)['~standard'].validate({ ...bodies[0], total: 1 })).to.eql({ value });
  });

  it('requires a field once it is shown', async () => {
    const { form, control } = await generate(booking, { model: { seats: 1 } });
    await click(control('firm'));
    expect([await form.validate(), Object.keys(form.controller.errors)]).to.eql([false, ['company.name']]);
  });

  it('names the place of a broken expression', async () => {
    const { problems } = await generate(object({ a: { ...text, 'x-show-if': 'b >' } }));
    expect(problems()[0]).to.contain('#/properties/a');
  });
});

describe('a generated form with a UI schema', () => {
  const warnings = captureConsole('warn');
  const schema = object({
    note: text,
    size: { enum: ['s', 'l'] },
    id: { ...text, default: 'x' },
    home: object({ city: text, zip: text }),
  });

  it("follows react-jsonschema-form's, from a file, and names once what it does not know", async () => {
    const uiSchemaSrc = fileOf({
      'ui:order': ['size', '*'],
      size: { 'ui:enumNames': ['Small', 'Large'], 'ui:title': 'Cup', 'ui:help': 'Pick one.', 'ui:autofocus': true },
      note: { 'ui:widget': 'textarea', 'ui:placeholder': 'No onions', 'ui:autofocus': true },
      id: { 'ui:widget': 'hidden' },
      home: { 'ui:readonly': true, zip: { 'ui:disabled': true } },
    });
    const model = { home: { city: 'Oslo', zip: '1' } };
    const { names, control, field: fieldOf, sent, problems } = await generate(schema, { uiSchemaSrc, model });
    await until(() => names().length);
    await settled();
    expect(names()).to.eql(['size', 'note', 'home.city', 'home.zip']);
    expect([fieldOf('size').label, fieldOf('size').helpText, optionsOf(control('size'))[2]]).to.eql([
      'Cup',
      'Pick one.',
      'Large',
    ]);
    expect([control('note').localName, control('note').placeholder]).to.eql(['lumeo-textarea', 'No onions']);
    expect([control('home.city').readOnly, fieldOf('home.zip').inert]).to.eql([true, true]);
    expect([await sent(), problems(), warnings.length]).to.eql([{ id: 'x', ...model }, [], 1]);
  });

  it("follows JSON Forms' layout and rules, and keeps the values that it has no field for", async () => {
    const rule = {
      effect: 'SHOW',
      condition: { scope: '#/properties/home/properties/city', schema: { const: 'Rome' } },
    };
    const row = {
      type: 'HorizontalLayout',
      elements: [field('home.city', { label: 'Town' }), field('note', { rule })],
    };
    const model = { size: 'l', home: { zip: '1' } };
    const { form, names, control, sent } = await generate(schema, {
      uiSchema: { type: 'Group', label: 'You', elements: [row] },
      model,
    });
    expect([names(), control('note').checkVisibility()]).to.eql([['home.city', 'note'], false]);
    await fill(control('home.city'), 'Rome');
    expect(control('note').checkVisibility()).to.equal(true);
    expect(await sent()).to.eql({ size: 'l', id: 'x', home: { city: 'Rome', zip: '1' } });
    form.uiSchema = undefined;
    await settled();
    expect([names().length, form.model.home, form.querySelector('[data-lumeo-layout]')]).to.eql([
      5,
      { city: 'Rome', zip: '1' },
      null,
    ]);
  });

  it('sends a chosen file as a data URL where the schema wants text', async () => {
    const { form, control, posted } = await generate(object({ cv: text }, ['cv']), {
      uiSchema: { cv: { 'ui:widget': 'file' } },
    });
    control('cv').files = [new File(['hi'], 'a b.txt', { type: 'text/plain' })];
    form.requestSubmit();
    expect(JSON.parse((await posted())[0])).to.eql({ cv: 'data:text/plain;name=a%20b.txt;base64,aGk=' });
    form.reset();
    expect([form.model, control('cv').files.length]).to.eql([{ cv: '' }, 0]);
  });

  it('shows a required field that the layout forgot', async () => {
    const { names } = await generate(
      { ...schema, required: ['size', 'id'] },
      { uiSchema: { type: 'VerticalLayout', elements: [field('note')] } },
    );
    expect(names()).to.eql(['note', 'size']);
  });

  it('works without one that is broken', async () => {
    const { names, problems } = await generate(schema, { uiSchemaSrc: fileOf([]) });
    await until(() => names().length);
    expect([problems(), warnings.length, warnings[0].includes('its UI schema is not used')]).to.eql([[], 1, true]);
  });
});
