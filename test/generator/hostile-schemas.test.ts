import { expect } from '@open-wc/testing';
import { registerRenderer } from '../../src/entries/elements/auto-form.js';
import { captureConsole } from '../support/form-page.js';
import { click, fill } from '../support/person.js';
import { settled, until } from '../support/waiting.js';
import { generate, object, text } from './generated-page.js';

const ref = (name) => ({ $ref: `#/$defs/${name}` });
/** Definitions that each lead to the next, and end in text. */
const series = (length, link) => ({ ...[...Array.from({ length }, (_, at) => link(ref(at + 1))), text] });
const using = ($defs) => object({ a: ref(0) }, ['a'], { $defs });
const nest = (depth, wrap, core) => Array.from({ length: depth }).reduce(wrap, core);
const rows = (minItems, items) => ({ type: 'array', minItems, items });

describe('a schema that asks too much', () => {
  const warnings = captureConsole('warn');
  const said = () => warnings.map((warning) => warning.replace('<lumeo-auto-form>: ', ''));
  captureConsole('error');

  const REFUSALS = {
    'allOf that doubles': [using(series(15, (next) => ({ allOf: [next, next] }))), 'limit of 2000 schemas'],
    'anyOf that doubles': [using(series(15, (next) => ({ anyOf: [next, next] }))), 'limit of 2000 schemas'],
    'a long chain of $refs': [using(series(20_000, (next) => next)), 'depth limit of 32 levels'],
    'a short chain past the limit': [using(series(32, (next) => next)), 'depth limit of 32 levels'],
    'not inside not': [object({ a: nest(20_000, (not) => ({ not }), text) }), 'depth limit of 32 levels'],
    'a deep default': [object({ a: { default: nest(20_000, (a) => [a], 1) } }), '"default" at #/properties/a is past'],
    'a circle that a property reaches first': [
      using({ 0: { properties: { x: ref(1) }, allOf: [ref(1)] }, 1: { allOf: [ref(0)] } }),
      'refers to itself',
    ],
    'first rows inside first rows': [object({ a: rows(9999, rows(9999, text)) }, ['a']), 'limit of 5000 fields'],
    'a $ref to a prototype': [object({ a: { $ref: '#/__proto__' } }), 'points at nothing'],
    'a key pattern that is none': [object({}, [], { patternProperties: { '(': {} } }), 'no JavaScript regular'],
  };
  for (const [what, [schema, cause]] of Object.entries(REFUSALS)) {
    it(`is refused by name for ${what}`, async () => {
      const { form, problems } = await generate(schema);
      expect(problems()[0]).to.contain(cause);
      expect(await form.validate()).to.equal(false);
    });
  }

  it('may be 32 levels deep, and have thousands of constants to choose from', async () => {
    const oneOf = Array.from({ length: 2001 }, (_, at) => ({ const: at }));
    const { names, problems } = await generate(object({ b: { oneOf }, a: nest(31, (a) => object({ a }), text) }));
    expect([problems(), names()]).to.eql([[], ['b', Array(32).fill('a').join('.')]]);
  });

  it('names the field that is too deep when $refs hide the depth', async () => {
    const $defs = series(40, (a) => object({ a }));
    const early = Object.keys($defs)
      .reverse()
      .map((name) => [`p${name}`, { ...ref(name), 'x-hidden': true }]);
    await generate(object({ ...Object.fromEntries(early), a: ref(0) }, [], { $defs }));
    expect(said()).to.eql([
      `${Array(33).fill('a').join('.')} has no field, as it is past the depth limit of 32 levels.`,
    ]);
  });

  it('gives up a check that doubles at each level of the model, and sends nothing', async () => {
    const twice = (a) => ({ allOf: [object({ a }), object({ a })] });
    const schema = { ...ref(0), $defs: series(30, twice) };
    const { form } = await generate(schema, { model: nest(30, (a) => ({ a }), 'x') });
    expect(await form.validate()).to.equal(false);
    expect(form.controller.errors[''][0]).to.contain('limit of 20000 steps');
  });

  it('stops at a type that narrows its own recursive property, until asked for more', async () => {
    const $defs = {
      base: object({ name: text, up: ref('base') }),
      sub: { allOf: [ref('base'), object({ up: ref('sub') })] },
    };
    const { names, problems, control } = await generate({ ...ref('sub'), $defs });
    expect([problems(), names()]).to.eql([[], ['name', 'up.name']]);
    await click(control('up.up'));
    expect(names()).to.eql(['name', 'up.name', 'up.up.name']);
  });

  it('says in place what goes wrong only in a new row', async () => {
    registerRenderer('broken', () => {
      throw new Error('No dial.');
    });
    const { form, $, problems } = await generate(object({ a: rows(0, { ...text, format: 'broken' }) }));
    await click($('[data-action=add]'));
    expect(await until(() => problems()[0])).to.equal('This form could not be built. No dial.');
    expect(await form.validate()).to.equal(false);
  });

  it('names a hint of the wrong kind', async () => {
    await generate(object({ a: { ...text, 'x-control': {} } }));
    expect(said()).to.eql(['"x-control" at #/properties/a has no effect, as it is not text or a number.']);
  });

  it('takes names that every object has, and leaves prototypes alone', async () => {
    const keys = ['constructor', 'toString', 'hasOwnProperty', 'children', 'prototype'];
    const properties = Object.fromEntries(keys.map((key) => [key, { ...text, format: '__proto__' }]));
    const schema = object({ ...properties, ['__proto__']: object({ polluted: { default: 1 } }) }, keys);
    const { names, shown, control, sent } = await generate(schema, { children: '<form></form>' });
    expect([names(), Object.keys(await shown())]).to.eql([keys, keys]);
    expect(said()).to.eql(['The property "__proto__" has no field, as that name is reserved.']);
    for (const key of keys) await fill(control(key), 'x');
    expect(Object.entries(await sent())).to.eql(keys.map((key) => [key, 'x']));
    expect({}.polluted).to.equal(undefined);
  });

  it('checks a tuple that has a place with no field', async () => {
    const { sent } = await generate(object({ a: { prefixItems: [{ readOnly: true }, { ...text, default: 'x' }] } }));
    expect(await sent()).to.eql({ a: [null, 'x'] });
  });

  it('checks a long web address without freezing', async () => {
    const model = { a: `https://${'a'.repeat(60)} b` };
    const { shown } = await generate(object({ a: { ...text, format: 'url' } }), { model });
    expect(await shown()).to.eql({ a: 'A must be a web address, like https://example.com.' });
  });

  it('never makes a link, a source or a handler of an address', async () => {
    const address = 'javascript:window.ran=1';
    const keywords = [
      'title',
      'description',
      'default',
      '$id',
      'x-placeholder',
      'x-autocomplete',
      'x-href',
      'x-onclick',
    ];
    const said = Object.fromEntries(keywords.map((keyword) => [keyword, address]));
    const { form, names } = await generate(
      object(
        {
          link: { ...said, format: 'uri', readOnly: true },
          image: { ...said, 'x-control': 'image', contentMediaType: 'text/html' },
          pick: { enum: [address] },
        },
        [],
        { action: address, 'x-action': address, externalDocs: { url: address } },
      ),
    );
    const within = (root) =>
      [...root.querySelectorAll('*')].flatMap((each) => [each, ...(each.shadowRoot ? within(each.shadowRoot) : [])]);
    const holders = [...within(form), ...within(form.shadowRoot)]
      .flatMap((each) => [...each.attributes])
      .filter(({ value }) => value.includes('javascript:'));
    expect(names().length).to.equal(3);
    expect(
      holders.filter(({ name }) => !/^(label|help-text|value|placeholder|autocomplete|aria-.*)$/.test(name)),
    ).to.eql([]);

    const loaded = await generate(undefined, { src: address });
    expect(await until(() => loaded.problems()[0])).to.contain('could not be loaded');
    await settled();
    expect(window.ran).to.equal(undefined);
  });
});
