import { expect } from '@open-wc/testing';
import { captureConsole } from '../support/form-page.js';
import { click, fill, type } from '../support/person.js';
import { settled } from '../support/waiting.js';
import { choose, generate, object, optionsOf, text } from './generated-page.js';

const is = (key, value) => ({ properties: { [key]: { const: value } }, required: [key] });
const either = (then, otherwise, more = {}) =>
  object({ kind: { enum: ['A', 'B'] }, ...more }, [], {
    if: is('kind', 'A'),
    then: { properties: then },
    else: { properties: otherwise },
  });
const dependency = (key, branches) => ({
  oneOf: Object.entries(branches).map(([value, properties]) => ({
    properties: { [key]: { enum: [value] }, ...properties },
  })),
});

describe('the branches of a generated form', () => {
  it('never narrow the field that chooses them, and bring their fields after it, also in a chain', async () => {
    const dependencies = {
      pet: dependency('pet', { Dog: { size: { enum: ['Big', 'Small'] } }, Fish: { water: text } }),
      size: dependency('size', { Big: { pet: { const: 'Dog' }, garden: text }, Small: {} }),
    };
    const { form, control, names } = await generate(
      object({ pet: { enum: ['Dog', 'Fish'] }, note: text }, [], { dependencies }),
    );
    await choose(control('pet'), 'Dog');
    await choose(control('size'), 'Big');
    await fill(control('garden'), 'yes');
    expect([names(), optionsOf(control('pet'))]).to.eql([
      ['pet', 'size', 'garden', 'note'],
      ['Choose…', 'Dog', 'Fish'],
    ]);
    await choose(control('pet'), 'Fish');
    expect([names(), form.model]).to.eql([['pet', 'water', 'note'], { pet: 'Fish' }]);
    await choose(control('pet'), 'Dog');
    expect(form.model).to.eql({ pet: 'Dog', size: 'Big', garden: 'yes' });
  });

  for (const model of [undefined, { kind: 'B', currency: 'EUR' }]) {
    it(`take their constants along${model ? ', whatever was loaded' : ''}`, async () => {
      const schema = {
        ...either({ currency: { const: 'USD' } }, { currency: { const: 'EUR' } }),
        required: ['currency'],
      };
      const { form, control, names } = await generate(schema, { model });
      for (const [kind, currency] of [
        ['A', 'USD'],
        ['B', 'EUR'],
      ]) {
        await choose(control('kind'), kind);
        expect([form.model, await form.validate(), names()]).to.eql([{ kind, currency }, true, ['kind']]);
      }
    });
  }

  it('offer the right constant in place of a wrong one that was loaded', async () => {
    const { form, control, sent } = await generate(object({ version: { const: 2 } }), { model: { version: 1 } });
    expect(await form.validate()).to.equal(false);
    await choose(control('version'), '2');
    expect(await sent()).to.eql({ version: 2 });
  });

  it('give a value back only to the field that had it', async () => {
    const schema = either({ address: object({ city: text }) }, { address: text });
    const { form, control } = await generate(schema, { model: { kind: 'A', address: { city: 'Oslo', id: 1 } } });
    await choose(control('kind'), 'B');
    expect(form.model).to.eql({ kind: 'B', address: '' });
    await fill(control('address'), 'Main St');
    await choose(control('kind'), 'A');
    expect([form.model, form.controller.isDirty()]).to.eql([{ kind: 'A', address: { city: 'Oslo', id: 1 } }, false]);
    await choose(control('kind'), 'B');
    expect(form.model).to.eql({ kind: 'B', address: 'Main St' });
  });

  it('do not carry a value into another question of a new schema', async () => {
    const { form, control } = await generate(
      object({ a: object({ b: text }), n: { ...text, title: 'Card', pattern: '^4' }, t: text }),
    );
    for (const name of ['a.b', 'n', 't']) await fill(control(name), '41');
    form.schema = object({ a: text, n: { ...text, title: 'Phone' }, t: { ...text, title: 'Translated' } });
    await settled();
    expect(form.model).to.eql({ t: '41' });
  });

  it('have their own defaults in a row', async () => {
    const items = either({ speed: { type: 'integer', default: 1 } }, { speed: { type: 'integer', default: 9 } });
    const { form, control, button } = await generate(object({ rows: { items } }));
    await click(button('Add to Rows'));
    await choose(control('rows[0].kind'), 'A');
    expect(form.model.rows).to.eql([{ kind: 'A', speed: 1 }]);
    await choose(control('rows[0].kind'), 'B');
    expect(form.model.rows).to.eql([{ kind: 'B', speed: 9 }]);
  });

  it('rebuild nothing for a keystroke that changes none of them', async () => {
    const more = {
      note: text,
      any: {},
      map: { type: 'object', default: { a: 1 } },
      rows: { items: text, default: ['x'] },
    };
    const { form, control } = await generate(either({ a: text }, { b: text }, more));
    control('note').focus();
    const changes = [];
    const observer = new MutationObserver((records) => changes.push(...records));
    observer.observe(form, { childList: true, subtree: true });
    await type('abc');
    observer.disconnect();
    expect([changes.length, form.model.note]).to.eql([0, 'abc']);
  });

  it('label choices by enumNames, and by the titles of their branches', async () => {
    const oneOf = [
      { title: 'Off', enum: [0] },
      { title: 'On', enum: [1] },
    ];
    const { control } = await generate(
      object({ a: { enum: [0, 1], enumNames: ['No', 'Go'] }, b: { title: '', oneOf } }),
    );
    expect(['a', 'b'].map((name) => optionsOf(control(name)).slice(1))).to.eql([
      ['No', 'Go'],
      ['Off', 'On'],
    ]);
    expect(control('b').parentElement.label).to.equal('B');
  });
});

describe('what a generated form is loaded with', () => {
  it('is posted unchanged while another field is edited', async () => {
    const model = {
      any: { a: 1 },
      lines: 'one\r\ntwo',
      either: 'abc',
      none: null,
      blank: '',
      tags: ['b', 'a'],
      id: [{}],
      old: 1,
    };
    const schema = either(
      { old: { type: 'integer' } },
      {},
      {
        any: {},
        lines: text,
        either: { type: ['integer', 'string'] },
        none: { type: ['string', 'null'] },
        blank: text,
        tags: { items: { enum: ['a', 'b'] } },
        note: text,
      },
    );
    const { form, control, sent } = await generate(schema, { model: { kind: 'A' } });
    form.model = model;
    await settled();
    await fill(control('note'), 'x');
    expect([await sent(), control('lines').localName]).to.eql([{ ...model, note: 'x' }, 'lumeo-textarea']);
  });

  it('keeps the blanks in its lists and maps, and gains nothing from a colour or a slider that nobody has used', async () => {
    const model = { args: ['-m', ''], volumes: { data: {} } };
    const volume = { type: ['object', 'null'], properties: { driver: text } };
    const { sent } = await generate(
      object({
        args: { items: text },
        volumes: { additionalProperties: volume },
        theme: object({ name: text, tint: { ...text, format: 'color' } }, ['name']),
        level: { type: 'integer', 'x-control': 'range' },
      }),
      { model },
    );
    expect(await sent()).to.eql(model);
  });

  it('is sent as empty once it is emptied, where the schema allows', async () => {
    const { control, $, sent } = await generate(
      object({
        tags: { items: { enum: ['a'] } },
        note: text,
        age: { type: ['integer', 'null'] },
        code: { ...text, minLength: 1 },
      }),
      { model: { tags: ['a'], note: 'x', age: 3, code: 'x' } },
    );
    await click($('lumeo-checkbox'));
    for (const name of ['note', 'age', 'code']) await fill(control(name), '');
    expect(await sent()).to.eql({ tags: [], note: '', age: null });
  });
});

describe('a schema that no value satisfies', () => {
  const CASES = {
    '"a.b" is required, but #/properties/a/properties/b allows no value.': object({ a: object({ b: false }, ['b']) }, [
      'a',
    ]),
    '"a" is required, but #/properties/a leaves no value between "minimum" and "maximum".': object(
      { a: { type: 'integer', minimum: 2, maximum: 1 } },
      ['a'],
    ),
    '"a" is required, but #/properties/a allows no value.': object({ a: { allOf: [text, { type: 'number' }] } }, ['a']),
    '"a.a" is required, but #/properties/a must contain itself without end.': object({ a: { $ref: '#' } }, ['a']),
  };
  captureConsole('warn');
  captureConsole('error');

  for (const [cause, schema] of Object.entries(CASES)) {
    it(`says so: ${cause}`, async () => {
      const { problems } = await generate(schema);
      expect(problems()).to.eql([`This form could not be built. No value satisfies the schema: ${cause}`]);
    });
  }
});
