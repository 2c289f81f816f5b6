import { expect } from '@open-wc/testing';
import { click, fill, focusedElement, press, type } from '../support/person.js';
import { settled } from '../support/waiting.js';
import { generate, object, text } from './generated-page.js';

const ref = (name) => ({ $ref: `#/$defs/${name}` });
const orNull = (schema) => ({ anyOf: [schema, { type: 'null' }], default: null });
const tag = (value) => ({ const: value, title: 'Pet Type', type: 'string' });

describe('a form from JSON Schema', () => {
  it('gives each type its control, label and autocomplete token', async () => {
    const cases = {
      firstName: [text, 'lumeo-input text given-name'],
      contact: [{ type: 'string', format: 'email' }, 'lumeo-input email email'],
      site: [{ type: 'string', format: 'uri' }, 'lumeo-input url url'],
      new_password: [text, 'lumeo-password-input new-password'],
      story: [{ type: 'string', maxLength: 2000 }, 'lumeo-textarea'],
      count: [{ type: ['integer', 'null'] }, 'lumeo-number-input'],
      day: [{ type: 'string', format: 'date' }, 'lumeo-date-picker'],
      agree: [{ type: 'boolean' }, 'lumeo-checkbox'],
      size: [{ enum: ['s', 'l'] }, 'lumeo-select'],
      days: [{ type: 'array', items: { enum: ['mo', 'tu'] } }, 'lumeo-checkbox-group'],
      scan: [{ type: 'string', format: 'binary' }, 'lumeo-file-upload'],
    };
    const entries = Object.entries(cases);
    const { control, field, form, sent } = await generate(
      object(Object.fromEntries(entries.map(([key, [schema]]) => [key, schema]))),
    );
    const describe = (each) =>
      [each.localName, each.getAttribute('type'), each.getAttribute('autocomplete')].filter(Boolean).join(' ');
    expect(entries.map(([key]) => describe(control(key)))).to.eql(entries.map(([, [, wanted]]) => wanted));
    expect([field('firstName').label, form.model, await sent()]).to.eql(['First name', {}, {}]);
  });

  it('shows defaults, sends them in their own types, and returns to them', async () => {
    const defaults = {
      a: 'x',
      n: 1.5,
      on: true,
      off: false,
      size: 2,
      days: ['tu'],
      rows: [{ qty: 7 }],
      at: '2025-01-02T03:04:05Z',
    };
    const schema = object({
      a: text,
      n: { type: 'number' },
      on: { type: 'boolean' },
      off: { type: 'boolean' },
      size: {
        oneOf: [
          { const: 1, title: 'Small' },
          { const: 2, title: 'Large' },
        ],
      },
      days: { type: 'array', items: { enum: ['mo', 'tu'] } },
      rows: { type: 'array', items: object({ qty: { type: 'integer', default: 1 } }) },
      at: { type: 'string', format: 'date-time' },
    });
    for (const [key, value] of Object.entries(defaults))
      schema.properties[key] = { ...schema.properties[key], default: value };
    const { form, control, $, sent } = await generate(schema);
    expect([form.model, form.controller.isDirty(), control('size').selectedOptions[0].text]).to.eql([
      defaults,
      false,
      'Large',
    ]);
    await click(control('on'));
    await click($('[data-action=remove]'));
    control('at').value = '2025-06-07T08:09';
    expect(form.model).to.eql({ ...defaults, on: false, rows: [], at: new Date(2025, 5, 7, 8, 9).toJSON() });
    form.reset();
    expect(await sent()).to.eql(defaults);
  });

  it('words each keyword through the catalogue', async () => {
    const cases = [
      [{ type: 'string', minLength: 3 }, 'ab', 'must be at least 3 characters.'],
      [{ type: 'string', format: 'email' }, 'ab', 'must be an email address, like name@example.com.'],
      [{ type: 'string', pattern: '^\\d\\-\\_$' }, 'ab', 'must be in the format asked for.'],
      [{ type: 'string', pattern: '^(?P<a>[\\w-.]+)$' }, 'a b', 'must be in the format asked for.'],
      [{ type: 'integer' }, 1.5, 'must be a whole number.'],
      [{ type: 'number', minimum: 0, exclusiveMinimum: true }, 0, 'must be more than 0.'],
      [{ type: 'number', multipleOf: 0.01 }, 0.125, 'must be in steps of 0.01.'],
      [{ allOf: [{ type: 'number', maximum: 5 }, { maximum: 9 }] }, 7, 'must be 5 or less.'],
      [{ type: 'array', items: text, uniqueItems: true }, ['a', 'a'], 'must not have the same item twice.'],
      [{ type: 'array', items: text, minItems: 2 }, ['a'], 'must have at least 2 items.'],
      [{ type: 'string', not: { const: 'a' } }, 'a', 'must not be a.'],
    ];
    const byKey = (pick) => Object.fromEntries(cases.map((each, at) => [`f${at}`, pick(each, at)]));
    const { form } = await generate(object(byKey(([schema]) => schema)), { model: byKey(([, value]) => value) });
    await form.validate();
    const firsts = Object.entries(form.controller.errors).map(([key, [first]]) => [key, first]);
    expect(Object.fromEntries(firsts)).to.eql(byKey(([, , words], at) => `F${at} ${words}`));
  });

  it('reads what Pydantic writes', async () => {
    const schema = {
      ...object(
        {
          home: ref('Address'),
          work: orNull(ref('Address')),
          colour: orNull(ref('Colour')),
          price: { anyOf: [{ type: 'number', minimum: 0 }, text], title: 'Price' },
          wakes: { type: 'string', format: 'time' },
          pet: { oneOf: [ref('Cat'), ref('Dog')], discriminator: { propertyName: 'pet_type' }, title: 'Pet' },
        },
        ['home', 'price', 'pet'],
      ),
      $defs: {
        Address: object({ city: { title: 'City', type: 'string' } }, ['city'], { title: 'Address' }),
        Colour: { enum: ['red', 'green'], title: 'Colour', type: 'string' },
        Cat: object({ pet_type: tag('cat'), lives: { type: 'integer' } }, ['pet_type', 'lives'], { title: 'Cat' }),
        Dog: object({ pet_type: tag('dog'), barks: { type: 'number' } }, ['pet_type', 'barks'], { title: 'Dog' }),
      },
    };
    const model = {
      home: { city: 'Rome' },
      work: null,
      colour: null,
      price: 1.25,
      wakes: '07:30:15',
      pet: { pet_type: 'dog', barks: 2 },
    };
    const { form, sent, shown, problems, control } = await generate(Object.freeze(schema), { model });
    expect([...form.querySelectorAll('legend')].map((each) => each.textContent)).to.eql(['Home', 'Work', 'Pet']);
    expect([problems(), await sent()]).to.eql([[], model]);
    await fill(control('price'), '-1');
    await fill(control('pet.barks'), '');
    expect(await shown()).to.eql({ price: 'Price must be 0 or more.', 'pet.barks': 'Barks must be filled in.' });
  });

  it('reads OpenAPI’s mapping, inheritance, nullable and readOnly, and keeps what a branch held', async () => {
    const at = (name) => ({ $ref: `#/components/schemas/${name}` });
    const base = object({ id: { type: 'integer', readOnly: true }, kind: text, note: { ...text, nullable: true } }, [
      'id',
      'kind',
      'note',
    ]);
    const { form, names, control, sent, problems } = await generate({
      oneOf: [at('Card'), at('Bank')],
      discriminator: { propertyName: 'kind', mapping: { card: '#/components/schemas/Card' } },
      components: {
        schemas: {
          Base: base,
          Card: { allOf: [at('Base'), object({ pan: text }, ['pan'])] },
          Bank: { allOf: [at('Base'), object({ iban: text }, ['iban'])] },
        },
      },
    });
    expect([names(), problems()]).to.eql([['kind'], []]);
    control('kind').focus();
    await press('c', 'Tab', 'Tab', 'Tab');
    await type('4111');
    form.controller.setValue('kind', 'Bank');
    expect([names(), form.model]).to.eql([['kind', 'id', 'note', 'iban'], { kind: 'Bank', note: null, iban: '' }]);
    form.controller.setValue('kind', 'card');
    expect([control('id').readOnly, await sent()]).to.eql([true, { kind: 'card', note: null, pan: '4111' }]);
    form.reset({ kind: 'Bank', id: 7, note: 'n', iban: 'DE1' });
    expect(form.model).to.eql({ kind: 'Bank', id: 7, note: 'n', iban: 'DE1' });
  });

  it('follows if, then and dependentRequired, in each row by itself', async () => {
    const row = object({ gift: { type: 'boolean' }, card: text, zip: text }, [], {
      if: { properties: { gift: { const: true } } },
      then: object({ to: text }, ['to']),
      dependentRequired: { card: ['zip'] },
    });
    const { form, $, control, names, shown } = await generate(object({ rows: { type: 'array', items: row } }), {
      model: { rows: [{}, {}] },
    });
    expect(await shown()).to.eql({});
    await click(control('rows[1].gift'));
    await fill(control('rows[0].card'), '1');
    $('lumeo-form-array').move(1, 0);
    expect(names().filter((name) => name.endsWith('to'))).to.eql(['rows[0].to']);
    expect(await shown()).to.eql({ 'rows[0].to': 'To must be filled in.', 'rows[1].zip': 'Zip must be filled in.' });
    await fill(control('rows[0].to'), 'Ada');
    await click(control('rows[0].gift'));
    expect(form.model.rows[0]).to.eql({ gift: false });
  });

  it('sends a constant from a hidden control that stays put', async () => {
    const { form, control, sent } = await generate(object({ a: text, v: { const: 2 }, b: text }, ['v']));
    const hidden = control('v');
    form.heading = 'Again';
    await settled();
    expect([control('v') === hidden, hidden.type, await sent()]).to.eql([true, 'hidden', { v: 2 }]);
  });

  it('gives an edit the verdict of a whole check, and leaves the other findings', async () => {
    const pair = object({ x: { ...text, minLength: 2 }, y: text }, ['x', 'y']);
    const { form, control, shown } = await generate(object({ a: pair, b: { ...text, minLength: 2 } }, ['b']), {
      validateOn: 'change',
    });
    await shown();
    const seen = [];
    for (const [name, value] of [
      ['b', '1'],
      ['a.x', '1'],
      ['a.x', '12'],
      ['b', '12'],
      ['a.x', ''],
    ]) {
      await fill(control(name), value);
      const { errors } = form.controller;
      await form.validate();
      expect(errors).to.eql(form.controller.errors);
      seen.push(Object.keys(errors).join());
    }
    expect(seen).to.eql(['b', 'a.x,a.y,b', 'a.y,b', 'a.y', '']);
  });

  it('grows a recursive schema only as far as it is asked to', async () => {
    const node = object(
      { name: text, boss: { $ref: '#' }, team: { type: 'array', items: { $ref: '#' }, minItems: 1 } },
      ['name'],
    );
    const { form, names, $, control } = await generate(node);
    expect(names()).to.eql(['name']);
    await click($('[data-action=add]'));
    await type('Bo');
    await click(control('team[0].boss'));
    expect([names(), focusedElement().getRootNode().host.name]).to.eql([
      ['name', 'team[0].name', 'team[0].boss.name'],
      'team[0].boss.name',
    ]);
    expect(form.model).to.eql({ name: '', team: [{ name: 'Bo' }] });
    const model = { name: 'a', boss: { name: 'b', boss: { name: 'c', team: [{ name: 'd' }] } } };
    form.reset(model);
    expect([form.model, names().length]).to.eql([model, 4]);
    form.reset({});
    await settled();
    expect(names()).to.eql(['name']);
  });
});
