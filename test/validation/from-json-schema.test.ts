import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import * as v from 'valibot';
import { parseSubmission } from '../../src/entries/server.js';
import { fromJsonSchema, validate } from '../../src/entries/validation.js';

const booking = fromJsonSchema({
  type: 'object',
  required: ['name', 'guests'],
  properties: {
    name: { type: 'string' },
    email: { type: 'string', format: 'email' },
    guests: { type: 'integer', minimum: 1 },
    firm: { type: 'boolean' },
    extras: { type: ['array', 'null'], minItems: 1, items: { enum: ['cot', 'dog'] } },
  },
  if: { properties: { firm: { const: true } }, required: ['firm'] },
  then: { properties: { vat: { type: 'string' } }, required: ['vat'] },
});
const post = (query, validator = booking, options = {}) =>
  parseSubmission(new URLSearchParams(query), validator, options);

describe('fromJsonSchema', () => {
  it('gives a post its types, and leaves out what was not answered', async () => {
    const { errors, value } = await post('name=007&email=&guests=2');
    assert.deepEqual(errors, {});
    assert.deepEqual(value, { name: '007', guests: 2, firm: false });
  });

  it("has a generated form's errors", async () => {
    const { errors } = await post('name=&guests=0&firm=on&vat=');
    assert.deepEqual(Object.keys(errors).sort(), ['guests', 'name', 'vat']);
    assert.deepEqual(errors.name, ['Name must be filled in.']);
  });

  it('takes null for an empty list that must be there and has a minimum', async () => {
    const extras = { type: ['array', 'null'], minItems: 1, items: { enum: ['cot'] } };
    const { errors, value } = await post('', fromJsonSchema({ properties: { extras }, required: ['extras'] }));
    assert.deepEqual([errors, value], [{}, { extras: null }]);
  });

  it('is a Standard Schema', () => {
    const { validate: check } = booking['~standard'];
    assert.deepEqual(check({ name: 'A', guests: 1 }), { value: { name: 'A', guests: 1 } });
    assert.deepEqual(
      check({ name: 'A', guests: 0 }).issues.map(({ path }) => path),
      [['guests']],
    );
  });

  it('names what is wrong with a schema', () => {
    assert.throws(() => fromJsonSchema('{}'), /needs a JSON Schema as an object/);
    assert.throws(() => fromJsonSchema({ properties: { a: { $ref: '#/$defs/gone' } } }), /#\/\$defs\/gone/);
  });
});

describe('a Standard JSON Schema', () => {
  it("that Valibot converts may have rules that JSON Schema lacks, and Valibot's own run", async () => {
    const schema = toStandardJsonSchema(v.object({ name: v.pipe(v.string(), v.trim()), age: v.number() }));
    assert.deepEqual((await post('name=+Zoë+&age=7', schema)).value, { name: 'Zoë', age: 7 });
  });

  const input = () => ({ type: 'object', properties: { age: { type: 'number', minimum: 18 } } });
  const converter = { '~standard': { version: 1, vendor: 'converter', jsonSchema: { input, output: input } } };

  it('that cannot validate is checked by its JSON Schema on the server', async () => {
    assert.deepEqual((await post('age=20', converter)).value, { age: 20 });
    assert.deepEqual(Object.keys((await post('age=7', converter)).errors), ['age']);
  });

  it('that cannot validate points elsewhere to fromJsonSchema', async () => {
    await assert.rejects(validate(converter, {}), /fromJsonSchema/);
    assert.equal((await validate(fromJsonSchema(converter), { age: 7 })).isValid, false);
  });
});
