import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import Ajv7 from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { z } from 'zod';
import { wordFinding } from '../../src/messages/finding.js';
import '../../src/messages/locales/de.js';
import { authorsRequiredMessage } from '../../src/validation/json-schema/faults/authors-message.js';
import { findingsFor } from '../../src/validation/json-schema/findings.js';
import { flatten } from '../../src/validation/json-schema/flatten.js';
import { jsonSchemaOf } from '../../src/validation/json-schema/json-schema-of.js';
import { placeOf, readSchema } from '../../src/validation/json-schema/read-schema.js';

const text = { type: 'string' };
const number = { type: 'number' };
const object = (properties, required = [], more = {}) => ({ type: 'object', properties, required, ...more });
const needs = (...required) => ({ required });

const readWithNotes = (json, start = '#') => readSchema(json, { start, needsPatterns: true, extraKeywords: [] });
const read = (json, start) => readWithNotes(json, start).schema;
const isValid = (json, value) => !findingsFor(read(json), value, () => false).length;
const ajvFor = (json, Ajv = Ajv2020) => addFormats(new Ajv({ strict: false, ownProperties: true })).compile(json);

function worded(findings, { locale = 'en', labels = {} } = {}) {
  const wording = { locale, labelOf: (path) => labels[path] };
  return Object.fromEntries(findings.map((finding) => [finding.path, wordFinding(finding, wording)]));
}

/** The messages by path, once Ajv has agreed that there should be some. */
function messages(json, value, wording) {
  assert.equal(ajvFor(json)(value), false, 'Ajv calls it valid');
  return worded(
    findingsFor(read(json), value, () => false),
    wording,
  );
}

describe("a JSON Schema's verdict", () => {
  const tree = { $id: 'tree', $dynamicAnchor: 'node', ...object({ kids: { items: { $dynamicRef: '#node' } } }) };
  const CASES = {
    'what follows a tuple in draft 7': [
      { items: [text], additionalItems: number },
      [
        ['a', 1],
        ['a', 'b'],
      ],
      Ajv7,
    ],
    'additionalItems with no tuple': [{ items: text, additionalItems: false }, [['a', 'b'], [1]], Ajv7],
    'a pointer under an inner $id': [
      {
        $defs: { code: text },
        ...object({
          a: { $id: 'https://shop.test/a', $defs: { code: number }, ...object({ b: { $ref: '#/$defs/code' } }) },
        }),
      },
      [{ a: { b: 1 } }, { a: { b: 'x' } }],
    ],
    'a relative $ref and an anchor': [
      {
        $id: 'https://shop.test/forms/order',
        $defs: { a: { $id: '../types/money', $defs: { b: { $anchor: 'net', ...number } } } },
        items: { $ref: '/types/money#net' },
      },
      [[1], ['1']],
    ],
    'a $dynamicRef that an outer schema extends': [
      { $id: 'https://shop.test/named', $dynamicAnchor: 'node', $ref: 'tree', required: ['name'], $defs: { tree } },
      [
        { name: 1, kids: [{ name: 2 }] },
        { name: 1, kids: [{}] },
      ],
    ],
    'boolean schemas': [object({ yes: true, no: false, never: { not: true } }), [{ yes: 1 }, { no: 1 }, { never: 1 }]],
    'a dependency on what is no object': [{ dependentSchemas: { a: false } }, ['a', { b: 1 }, { a: 1 }]],
    'an integer or a number': [{ anyOf: [{ type: 'integer' }, number] }, [2.5, 2, '2']],
    'keys that every object has': [object({ valueOf: number }, ['toString']), [{ toString: 1 }, {}]],
    'a required read-only property': [object({ id: { readOnly: true } }, ['id']), [{ id: 1 }, {}]],
    'a time with an offset': [{ format: 'time' }, ['09:30:00+01:00', '25:00:00Z', 'noon']],
    'Base64 text': [{ format: 'byte' }, ['aGk=', 'aGk', 'a b=']],
    'a key that a failed branch describes': [
      { anyOf: [object({ a: text }), object({ b: text })], unevaluatedProperties: false },
      [
        { a: 'x', b: 'y' },
        { a: 1, b: 'y' },
      ],
    ],
  };
  for (const [what, [json, values, Ajv]] of Object.entries(CASES)) {
    it(`is Ajv's for ${what}`, () => {
      const check = ajvFor(json, Ajv);
      const expected = values.map((value) => check(value));
      assert.equal(new Set(expected).size, 2);
      assert.deepEqual(
        values.map((value) => isValid(json, value)),
        expected,
      );
    });
  }

  // Ajv does not read these, or departs from the specification.
  const BEYOND_AJV = {
    'a step with decimals': [{ multipleOf: 0.01 }, 19.99, 19.991],
    'an empty enum': [object({ a: { enum: [] } }), {}, { a: null }],
    'an international address': [{ format: 'idn-email' }, 'zoë@bücher.example', 'zoë.example'],
    'a time as an input gives it': [{ format: 'time' }, '09:30', '09:60'],
    "draft 3's required": [object({ a: { required: true }, b: { required: false } }), { a: 1 }, { b: 1 }],
    "draft 4's id": [
      { definitions: { a: { id: 'money.json', ...number } }, items: { $ref: 'money.json' } },
      [1],
      ['1'],
    ],
    'a pointer from the top, under an $id': [
      { $defs: { n: number }, items: { $id: 'row', $ref: '#/$defs/n' } },
      [1],
      ['1'],
    ],
    'undefined, which is no value': [object({ a: text, b: text }, ['a']), { a: 'x', b: undefined }, { a: undefined }],
    'a hole in a list, which is null': [{ items: { type: 'null' } }, [undefined], [0]],
    'a file': [object({ a: { ...text, format: 'binary' } }, ['a']), { a: new Blob(['x']) }, {}],
    "Zod's date": [jsonSchemaOf(z.date().nullable()), new Date(0), new Date(NaN)],
    'a key that is half a character': [{ additionalProperties: number }, { '\ud83d': 1 }, { '\ud83d': 'x' }],
  };
  for (const [what, [json, good, bad]] of Object.entries(BEYOND_AJV)) {
    it(`is right for ${what}`, () => assert.deepEqual([isValid(json, good), isValid(json, bad)], [true, false]));
  }

  it('lets a request to an OpenAPI service lack what is read-only, in a branch too', () => {
    const Base = object({ id: { readOnly: true }, name: text }, ['id']);
    const Pet = { allOf: [Base, needs('id', 'name')], unevaluatedProperties: false };
    const Home = object({ pet: { anyOf: [{ $ref: '#/components/schemas/Pet' }, text] } });
    const schema = read({ openapi: '3.1.0', components: { schemas: { Pet, Home } } }, '#/components/schemas/Home');
    const pathsFor = (pet) => findingsFor(schema, { pet }, () => false).map(({ path }) => path);
    assert.deepEqual([pathsFor({ name: 'Rex' }), pathsFor({})], [[], ['pet.name']]);
  });

  it('lets an extra value pass where the form allows one, in a branch too', () => {
    const closed = (key) => object({ [key]: text }, [key], { additionalProperties: false });
    const schema = read({ oneOf: [closed('a'), closed('b')] });
    const pathsFor = (model) => findingsFor(schema, model, (path) => path === 'csrf').map(({ path }) => path);
    assert.deepEqual([pathsFor({ b: 'x', csrf: 't' }), pathsFor({ b: 'x', csrf: 't', c: 1 })], [[], ['c']]);
  });

  it('says that a model that contains itself could not be checked', () => {
    const model = {};
    model.next = model;
    assert.match(worded(findingsFor(read(object({ next: { $ref: '#' } })), model, () => false))[''], /not be checked/);
  });
});

describe('reading a JSON Schema', () => {
  it('keeps what describes a value, without a note', () => {
    const said = {
      examples: ['a'],
      example: 'b',
      errorMessage: 'No.',
      enumNames: ['A'],
      'x-enum-varnames': ['B'],
      deprecated: true,
    };
    const { schema, notes } = readWithNotes(said);
    assert.deepEqual([{ ...schema }, [...notes]], [said, []]);
  });

  it('knows the pointer of each schema', () => {
    const { properties } = read(
      object({ 'a/b': false, c: { $ref: '#money' } }, [], { $defs: { 'x~y': { $anchor: 'money' } } }),
    );
    assert.deepEqual([properties['a/b'], properties.c.allOf[0]].map(placeOf), ['#/properties/a~1b', '#/$defs/x~0y']);
    assert.throws(() => read({ items: [], additionalItems: { type: 'text' } }), /"type" at #\/additionalItems must/);
  });

  it('refuses dynamic anchors that can be reached in too many orders', () => {
    const $defs = { l8: { $id: 'l8' }, r8: { $id: 'r8' } };
    for (let level = 0; level < 8; level++) {
      for (const name of [`l${level}`, `r${level}`]) {
        const properties = { left: { $ref: `l${level + 1}` }, right: { $ref: `r${level + 1}` } };
        $defs[name] = { $id: name, $dynamicAnchor: name, properties };
      }
    }
    assert.throws(() => read({ $defs, $ref: 'l0' }), /limit of 100 scopes/);
  });
});

describe("a JSON Schema's message", () => {
  const owner = object({ role: { const: 'owner' } }, ['role']);
  const FIELD_CASES = [
    [{ type: 'boolean' }, 'x', 'must be yes or no.'],
    [{ type: ['null', 'integer'] }, 'x', 'must be a whole number.'],
    [{ type: ['string', 'array'] }, 1, 'must be one of these kinds of value: Text, List.'],
    [{ anyOf: [text, number, { type: 'null' }] }, true, 'must be one of these kinds of value: Text, Number.'],
    [{ anyOf: [{ type: 'null' }, { ...text, minLength: 2 }] }, 'x', 'must be at least 2 characters.'],
    [{ anyOf: [text, { ...number, minimum: 5 }] }, 1, 'must be 5 or more.'],
    [
      { oneOf: [{ multipleOf: 2 }, { multipleOf: 3 }] },
      6,
      'fits more than one of the options. Change it so that it fits only one.',
    ],
    [{ enum: [1, 2030, null], enumNames: ['Soon'] }, 3, 'must be one of these: Soon, 2030.'],
    [
      {
        oneOf: [
          { const: 's', title: 'Small' },
          { enum: ['l'], title: 'Large' },
        ],
      },
      'm',
      'must be one of these: Small, Large.',
    ],
    [{ enum: [...Array(100).keys()] }, -1, 'must be one of the options, such as 0, 1, 2.'],
    [{ const: 'a' }, 'b', 'must be a.'],
    [{ format: 'ipv4' }, 'x', 'must be in the right format, like 192.0.2.1.'],
    [{ format: 'date' }, 'x', 'must be a real, complete date or time, like 2030-12-31.'],
    [{ format: 'email', pattern: '@' }, 'x', 'must be an email address, like name@example.com.'],
    [{ pattern: '^\\d+$' }, 'x', 'must be in the format asked for.'],
    [{ allOf: [{ pattern: '^\\d+$' }], examples: ['042', '7'] }, 'x', 'must be in the right format, like 042.'],
    [{ pattern: '^\\d+$', example: '7' }, 'x', 'must be in the right format, like 7.'],
    [{ not: { enum: ['root', 'admin'] } }, 'root', 'must not be root.'],
    [{ not: { pattern: '[<>]' } }, 'a<b', 'must not contain “<”.'],
    [
      { writeOnly: true, not: { pattern: '123' } },
      'a123',
      'has a value that is not allowed here. Enter a different one.',
    ],
    [{ not: { type: 'null' } }, null, 'must be filled in.'],
    [false, 1, 'must be left empty.'],
    [{ prefixItems: [text], items: false }, ['a', 'b'], 'must have 1 item or fewer.'],
    [{ minProperties: 2 }, { a: 1 }, 'must have at least 2 answers.'],
    [{ maxProperties: 1 }, { a: 1, b: 2 }, 'must have 1 answer or fewer.'],
    [
      { items: { enum: ['r', 'w'], enumNames: ['Read', 'Write'] }, contains: { const: 'r' } },
      ['w'],
      'must include Read.',
    ],
    [
      { contains: owner, minContains: 2 },
      [{ role: 'owner' }, {}],
      'must have at least 2 items like this: Role: owner.',
    ],
    [
      { contains: { ...owner, title: 'Owner' }, maxContains: 0, minContains: 0 },
      [{ role: 'owner' }],
      'must have no more than 0 items like this: Owner.',
    ],
    [{ contains: { minimum: 9 } }, [1], 'must have at least 1 item that meets this rule: Size must be 9 or more.'],
    [{ contains: { minimum: 9 } }, [], 'must have at least 1 item.'],
    [
      { contains: { minimum: 9 }, maxContains: 1 },
      [9, 10, 1],
      'must have no more than 1 of the same kind as item 2. Change or remove that item.',
    ],
  ];
  for (const [json, size, message] of FIELD_CASES) {
    it(`for ${JSON.stringify(json).slice(0, 70)} is "${message}"`, () => {
      assert.deepEqual(messages(object({ size: json }), { size }), { size: `Size ${message}` });
    });
  }

  const contact = (more) => object({ email: text, phone: text, name: text }, [], more);
  const both = { email: 'a', phone: 'b' };
  const OBJECT_CASES = {
    'one of two fields': [{ anyOf: [needs('email'), needs('phone')] }, {}, { email: 'Fill in Email or Phone.' }],
    'a field that every branch needs': [
      { anyOf: [needs('name', 'email'), needs('name', 'phone')] },
      {},
      { name: 'Name must be filled in.', email: 'Fill in Email or Phone.' },
    ],
    'only one of two fields': [
      { oneOf: [needs('email'), needs('phone')] },
      both,
      { email: 'Fill in only one of these: Email or Phone.' },
    ],
    'a forbidden field': [{ not: needs('phone') }, both, { phone: 'Phone must be left empty.' }],
    'each of some forbidden fields': [
      { not: { anyOf: [needs('name'), needs('phone')] } },
      both,
      { phone: 'Phone must be left empty.' },
    ],
    'a forbidden pair': [
      { not: needs('email', 'phone') },
      both,
      { email: 'Email and Phone must not be filled in together. Leave one of them empty.' },
    ],
    'a forbidden answer': [{ not: object({ phone: { const: 'b' } }) }, both, { phone: 'Phone must not be b.' }],
    'a forbidden pair of answers': [
      { not: object({ email: { const: 'a' }, phone: { const: 'b' } }) },
      both,
      { email: 'The answers for Email and Phone do not go together. Change one of them.' },
    ],
    'too few answers': [{ minProperties: 1 }, {}, { '': 'This form must have at least 1 answer.' }],
    'an unknown key': [
      { additionalProperties: false },
      { email: 1, fax: 1 },
      { email: 'Email must be text.', fax: 'Fax is not allowed here. Remove it.' },
    ],
    'a key that only another fault leaves unevaluated': [
      { allOf: [object({ fax: text }, ['name'])], unevaluatedProperties: false },
      { fax: 'a', telex: 'b' },
      { name: 'Name must be filled in.', telex: 'Telex is not allowed here. Remove it.' },
    ],
    "a key's name": [
      { propertyNames: { maxLength: 5 } },
      { 'a.long': 1 },
      { '%~a%2Elong': '“a.long” cannot be used as a name. Name must be 5 characters or fewer.' },
    ],
    'keys that look like indexes or keywords': [
      { additionalProperties: { additionalProperties: text, items: text } },
      { anyOf: [1], map: { 0: 1 } },
      { 'anyOf[0]': 'Any of must be text.', 'map.%~0': '0 must be text.' },
    ],
  };
  for (const [what, [more, value, expected]] of Object.entries(OBJECT_CASES)) {
    it(`is at the field to mend for ${what}`, () => assert.deepEqual(messages(contact(more), value), expected));
  }

  it('names other fields by their labels, in the language of the page', () => {
    const wording = { locale: 'de', labels: { email: 'E-Mail', phone: 'Telefon' } };
    assert.deepEqual(messages(contact({ anyOf: [needs('email'), needs('phone')] }), {}, wording), {
      email: 'Füllen Sie E-Mail oder Telefon aus.',
    });
  });
});

describe('a union that fails', () => {
  const card = object({ digits: text }, ['digits']);
  const bank = object({ iban: { minLength: 5 } }, ['iban']);
  const tagged = (branch, kind, title) => ({
    ...branch,
    title,
    properties: { kind: { const: kind }, ...branch.properties },
  });
  const byKind = { oneOf: [tagged(card, 'c', 'Card'), tagged(bank, 'b', 'Bank')] };

  it('is explained by the closest branch', () => {
    assert.deepEqual(messages({ anyOf: [card, bank] }, { iban: 'x' }), { iban: 'Iban must be at least 5 characters.' });
  });

  it('is explained by the branch that the person chose', () => {
    const schema = read(object({ pay: { anyOf: [card, bank] } }));
    const chosenAt = (path) => (path === 'pay' ? [schema.properties.pay.anyOf[1]] : undefined);
    assert.deepEqual(worded(findingsFor(schema, { pay: {} }, () => false, chosenAt)), {
      'pay.iban': 'Iban must be filled in.',
    });
  });

  it('is explained by the branch that its discriminator picks', () => {
    assert.deepEqual(messages(byKind, { kind: 'b', digits: '1' }), { iban: 'Iban must be filled in.' });
  });

  it('asks for its discriminator, whether no branch matches or several do', () => {
    for (const value of [{}, { digits: '1', iban: '12345' }]) {
      assert.deepEqual(messages(byKind, value), { kind: 'Choose an option for Kind.' });
    }
    assert.deepEqual(messages(byKind, { kind: 'x' }), { kind: 'Kind must be one of these: Card, Bank.' });
  });
});

describe("an author's errorMessage", () => {
  const zip = { ...text, minLength: 3, pattern: '^\\d+$' };
  const CASES = {
    'as text, with its braces left alone': [
      object({ zip: { ...zip, errorMessage: '{label}!' } }),
      { zip: 1 },
      '{label}!',
    ],
    'by keyword': [
      object({ zip: { ...zip, errorMessage: { pattern: 'Digits.', _: 'Other.' } } }),
      { zip: 'abc' },
      'Digits.',
    ],
    'for any other keyword': [
      object({ zip: { ...zip, errorMessage: { pattern: 'Digits.', _: 'Other.' } } }),
      { zip: '1' },
      'Other.',
    ],
    'by property': [
      object({ zip }, [], { errorMessage: { type: 'No.', properties: { zip: 'Zip!' } } }),
      { zip: 1 },
      'Zip!',
    ],
    'by required property': [object({ zip }, ['zip'], { errorMessage: { required: { zip: 'Where?' } } }), {}, 'Where?'],
    'for a union': [
      object({ zip: { anyOf: [zip, number], errorMessage: { anyOf: 'Either.' } } }),
      { zip: 'x' },
      'Either.',
    ],
    'for a dependency': [
      { dependentRequired: { town: ['zip'] }, errorMessage: { dependentRequired: { town: 'Both.' } } },
      { town: 1 },
      'Both.',
    ],
  };
  for (const [what, [json, value, message]] of Object.entries(CASES)) {
    it(`wins ${what}`, () => assert.deepEqual(messages(json, value), { zip: message }));
  }

  it('is there for a blank field', () => {
    const flat = flatten(read(object({}, ['a', 'b'], { errorMessage: { required: { a: 'Give A.' } } })));
    assert.deepEqual(
      ['a', 'b'].map((key) => authorsRequiredMessage(flat, key)),
      ['Give A.', undefined],
    );
  });
});
