import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { captureConsole } from '../support/form-page.js';
import { generate } from './generated-page.js';

const KEYWORDS =
  `type properties items prefixItems required enum const default allOf anyOf oneOf not if then else $ref $id
  $anchor title description format pattern minimum exclusiveMinimum multipleOf minItems maxItems minLength nullable readOnly
  discriminator dependentRequired dependencies additionalProperties patternProperties propertyNames contains uniqueItems
  contentMediaType formatMinimum x-control x-order x-hidden x-placeholder x-enum-names x-enumNames x-data-type x-type
  x-extensions typeName conditions`.split(/\s+/);
const NAMES = ['a', 'b', 'c', 'constructor', '__proto__', 'toString', 'length', '0', '', 'a.b', '%', '"', 'ä/~'];
const TYPES = ['string', 'number', 'integer', 'boolean', 'array', 'object', 'null'];
const FORMATS = ['date', 'date-time', 'time', 'email', 'url', 'binary', 'color', '__proto__'];
const CONTROLS = ['radio', 'select', 'combobox', 'checkboxes', 'rows', 'range', 'file', 'switch', 'date', 'hidden'];
const REFS = ['#', '#/$defs/a', '#/$defs/b', '#/properties/a'];

const name = fc.constantFrom(...NAMES);
const some = (item) => fc.array(item, { maxLength: 3 });
const byName = (item) => some(fc.tuple(name, item)).map(Object.fromEntries);
const { data } = fc.letrec((tie) => ({
  data: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(null, true, false, 0, -1, 2, 1.5, ...NAMES),
    some(tie('data')),
    byName(tie('data')),
  ),
}));

/** Mostly well formed, so that most runs get as far as a form. */
const { schema } = fc.letrec((tie) => {
  const entry = (keys, value) => fc.tuple(fc.constantFrom(...keys.split(' ')), value);
  const keyword = fc.oneof(
    entry('type', fc.constantFrom(...TYPES)),
    entry('properties', byName(tie('schema'))),
    entry('items not if then else additionalProperties', tie('schema')),
    entry('items', tie('schema')),
    entry('allOf anyOf oneOf prefixItems', some(tie('schema'))),
    entry('$ref', fc.constantFrom(...REFS)),
    entry('required enum', some(name)),
    entry('enum', some(data)),
    entry('default const discriminator', data),
    entry('format', fc.constantFrom(...FORMATS)),
    entry('x-control', fc.constantFrom(...CONTROLS)),
    entry('minItems minLength minimum', fc.integer({ min: -1, max: 3 })),
    entry('nullable readOnly x-hidden uniqueItems', fc.boolean()),
  );
  const wild = fc.tuple(fc.constantFrom(...KEYWORDS), data);
  const node = some(fc.oneof({ arbitrary: keyword, weight: 15 }, { arbitrary: wild, weight: 1 })).map(
    Object.fromEntries,
  );
  return { schema: fc.oneof({ maxDepth: 3 }, fc.constant({ type: 'string' }), { arbitrary: node, weight: 6 }) };
});
const document = fc.record({
  properties: fc.tuple(schema, schema, byName(schema)).map(([a, b, more]) => ({ a, b, ...more })),
  required: some(name),
  $defs: fc.record({ a: schema, b: schema }),
});

const REFUSAL =
  /^This form could not be built\. (A schema must be|No value satisfies the schema: .*#|The schema (at|asks)|#|".*" at (#|the address))/s;

describe('any JSON as a schema', () => {
  captureConsole('warn');
  const errors = captureConsole('error');

  for (const [kind, json, numRuns, leastForms] of [
    ['of any shape', fc.jsonValue(), 50, 0],
    ['made of keywords', document, 200, 130],
  ]) {
    it(`${kind} gives a form that can be checked, or a refusal that names a place`, async function () {
      this.timeout(240_000);
      const { page } = await generate(undefined);
      let forms = 0;
      const property = fc.asyncProperty(json, async (given) => {
        errors.length = 0;
        page.innerHTML = '<lumeo-auto-form><script type="application/json"></script></lumeo-auto-form>';
        const form = page.firstElementChild;
        form.querySelector('script').textContent = JSON.stringify(given);
        await form.updateComplete;
        for (const list of form.querySelectorAll('lumeo-form-array')) list.add();
        const isValid = await form.validate();
        const refusal = form.shadowRoot.querySelector('[part=problems] > [part~=error]')?.textContent;
        if (refusal) return void expect([REFUSAL.test(refusal), isValid], refusal).to.eql([true, false]);
        forms++;
        expect([isValid, errors]).to.eql([!Object.keys(form.controller.errors).length, []]);
        form.reset(form.model);
        expect(form.querySelector('[type=submit]')).to.not.equal(null);
      });
      await fc.assert(property, { seed: 6, numRuns, endOnFailure: true, includeErrorInReport: true });
      expect(forms).to.be.at.least(leastForms);
    });
  }
});
