import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { type } from 'arktype';
import * as v from 'valibot';
import * as yup from 'yup';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { validate } from '../../src/entries/validation.js';

const valueOf = async (schema, model) => {
  const { errors, value } = await validate(schema, model);
  assert.deepEqual(errors, {});
  return value;
};
const errorsOf = async (schema, model) => (await validate(schema, model)).errors;

describe('a blank that its schema refuses', () => {
  const OPTIONAL_EMAILS = {
    Zod: z.object({ email: z.email().optional() }),
    'Zod, with a rule in code': z.object({
      email: z
        .string()
        .refine((text) => text.includes('@'))
        .optional(),
    }),
    'Zod, with an async rule': z.object({
      email: z
        .string()
        .refine(async (text) => text.includes('@'))
        .optional(),
    }),
    'Zod Mini, which tells no types': mini.object({ email: mini.optional(mini.email()) }),
    Valibot: v.object({ email: v.optional(v.pipe(v.string(), v.email())) }),
    ArkType: type({ 'email?': 'string.email' }),
    Yup: yup.object({ email: yup.string().matches(/@/) }),
  };
  for (const [name, schema] of Object.entries(OPTIONAL_EMAILS)) {
    it(`is left out if it is optional, and a wrong answer is still refused: ${name}`, async () => {
      assert.deepEqual(await valueOf(schema, { email: '' }), {});
      assert.deepEqual(Object.keys(await errorsOf(schema, { email: 'x' })), ['email']);
    });
  }

  it('is null where that is allowed, so that it clears what was stored', async () => {
    const schema = z.object({ a: z.email().nullable(), b: z.email().nullish() });
    assert.deepEqual(await valueOf(schema, { a: '', b: '' }), { a: null, b: null });
  });

  it('gets the default, which ticks no box and brings back no row', async () => {
    assert.deepEqual(await valueOf(z.object({ a: z.number().default(5) }), { a: null }), { a: 5 });
    const box = z.object({ a: z.literal(true).default(true) });
    assert.deepEqual(Object.keys(await errorsOf(box, { a: false })), ['a']);
    const list = z.object({ a: z.array(z.string()).min(1).default(['x']) });
    assert.deepEqual(Object.keys(await errorsOf(list, { a: [] })), ['a']);
  });

  it("keeps its author's message if it is required", async () => {
    for (const library of [z, mini]) {
      const schema = library.object({ name: library.string().check(library.minLength(1, 'Enter your name.')) });
      assert.deepEqual(await errorsOf(schema, { name: '' }), { name: ['Enter your name.'] });
    }
  });

  it('leaves the model that was given as it is', async () => {
    const model = { rows: [{ email: '' }] };
    await valueOf(z.object({ rows: z.array(z.object({ email: z.email().optional() })) }), model);
    assert.deepEqual(model, { rows: [{ email: '' }] });
  });
});

describe('a blank that its schema takes', () => {
  it('stays', async () => {
    const schema = z.object({ a: z.string().optional(), b: z.boolean().optional(), c: z.array(z.string()).optional() });
    assert.deepEqual(await valueOf(schema, { a: '', b: false, c: [] }), { a: '', b: false, c: [] });
  });

  for (const [name, library] of Object.entries({ Zod: z, 'Zod Mini': mini })) {
    for (const kind of ['date', 'number', 'bigint']) {
      it(`is never coerced into a ${kind}: ${name}`, async () => {
        const a = library.coerce[kind]();
        for (const blank of ['', ' ', null]) {
          assert.deepEqual(Object.keys(await errorsOf(library.object({ a }), { a: blank })), ['a']);
          assert.equal((await valueOf(library.object({ a: library.optional(a) }), { a: blank })).a, undefined);
        }
      });
    }
  }

  it('is not confused with an answer of zero', async () => {
    assert.deepEqual(await valueOf(z.object({ a: z.coerce.number() }), { a: '0' }), { a: 0 });
  });
});

describe('an optional group or list', () => {
  const address = z.object({ street: z.string().min(1), town: z.string().min(1) });
  const schema = z.object({ address: address.optional(), others: z.array(address).optional() });

  it('is left out until it is begun, and then needs its required fields', async () => {
    assert.deepEqual(await valueOf(schema, { address: { street: '', town: '' } }), {});
    assert.deepEqual(Object.keys(await errorsOf(schema, { address: { street: 'Mill Lane', town: '' } })), [
      'address.town',
    ]);
  });

  it('is begun by a row, even an empty one', async () => {
    const errors = await errorsOf(schema, { others: [{ street: '', town: '' }] });
    assert.deepEqual(Object.keys(errors), ['others[0].street', 'others[0].town']);
  });
});
