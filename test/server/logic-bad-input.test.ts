import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { z } from 'zod';
import { fuzzing } from '../support/fuzzing.js';
import { post } from './post-with-logic.js';

const rows = (length, row) => Array.from({ length }, () => row);

describe('a key that is added to a body', () => {
  const fee = { 'guests[].fee': { compute: 'price * 2' } };

  it('does not shadow an outer name that the logic, the validator or the defaults declare', async () => {
    const body = 'price=5&guests[0].price=0';
    const schema = z.object({ price: z.number(), guests: z.array(z.object({ fee: z.number() })) });
    const results = [
      await post(body, { ...fee, price: { compute: '5' } }),
      await post(body, { ...fee, price: {} }),
      await post(body, fee, schema),
      await post(body, fee, null, { price: 0 }),
    ];
    for (const { value } of results) assert.equal(value.guests[0].fee, 10);
  });

  it("does not stand in for a row's declared name", async () => {
    const { value } = await post({ price: 5, guests: [{}] }, fee, null, { guests: [{ price: 0 }] });
    assert.equal(value.guests[0].fee, 0);
  });

  it('is refused if it makes a cycle', async () => {
    const { errors } = await post('all=on&guests[0].all=on', { 'guests[]': { showIf: 'all' } });
    assert.deepEqual(Object.keys(errors), ['']);
  });
});

describe('a value of the wrong shape', () => {
  const age = { 'guests[].age': { rule: 'age >= 18' } };
  const object = { guests: { 0: { age: 3 }, length: 0 } };

  for (const [name, body, logic, path] of [
    ['an object for a list', object, age, 'guests'],
    ['named rows for a list', 'guests.x.age=3', age, 'guests'],
    ['text for a row', 'guests[0]=x', age, 'guests[0]'],
    ['a list for a row', { guests: [[{ age: 3 }]] }, age, 'guests[0]'],
    ['text for an object', 'company=x', { 'company.vat': { rule: 'false' } }, 'company'],
    ['an object for a list that is summed', object, { total: { compute: 'sum(guests, age)' } }, 'guests'],
    ['an object for a list that is counted', object, { total: { compute: 'count(guests)' } }, 'guests'],
  ]) {
    it(`is an error: ${name}`, async () => {
      assert.match((await post(body, logic)).errors[path][0], /wrong kind of value/);
    });
  }

  it('is no error in a hidden list, and a field may be called length', async () => {
    assert.equal((await post(object, { ...age, guests: { showIf: 'false' } })).isValid, true);
    assert.equal((await post('box.length=2', { size: { compute: 'box.length * 2' } })).value.size, 4);
  });

  it('is a list of one, if it is a single value where the logic has plain items', async () => {
    const { value, errors } = await post('sizes=9', { 'sizes[]': { rule: 'sizes[0] < 5' } });
    assert.deepEqual([value, Object.keys(errors)], [{ sizes: ['9'] }, ['sizes[0]']]);
  });

  it('is no answer to requiredIf', async () => {
    for (const guest of [null, { name: {} }, { name: [''] }, { name: false }]) {
      const { errors } = await post({ guests: [guest] }, { 'guests[].name': { requiredIf: 'true' } });
      assert.deepEqual(Object.keys(errors), ['guests[0].name']);
    }
  });

  it('never throws, and never leaves a posted total or a hidden value', async () => {
    const logic = {
      'a[].b': { compute: '7' },
      'a[].c': { showIf: 'false' },
      'b.c': { requiredIf: 'c', rule: 'b.c > count(a, b)' },
      c: { compute: 'sum(a, b)' },
    };
    const key = fc.constantFrom('a', 'b', 'c', '0', 'length', 'constructor', 'toString');
    const value = fc.anything({ key, maxDepth: 3, maxKeys: 3, values: [fc.constantFrom(null, '', 'x', 1, true)] });
    const property = fc.asyncProperty(fc.record({ a: value, b: value, c: value }), async (body) => {
      const { a, c } = (await post(body, logic)).value;
      const list = Array.isArray(a) ? a : [];
      assert.equal(c, list.length * 7);
      for (const row of list.filter(Boolean)) assert.deepEqual([row.b, row.c], [7, undefined]);
    });
    await fc.assert(property, fuzzing(300));
  });
});

describe('the work that a body causes', () => {
  it('allows 10,000 rows that each read a sum over their own list', async () => {
    const logic = { 'guests[].share': { compute: 'price / sum(guests, price)' } };
    const { value } = await post({ guests: rows(10_000, { price: 2 }) }, logic);
    assert.equal(value.guests[9999].share, 0.0001);
  });

  const long = ' '.repeat(2_000_000);
  for (const [name, compute, body] of [
    ['every row goes over another long list', 'sum(items, size * qty)', { items: rows(10_000, { size: 1 }) }],
    ['every row copies a long text', 'concat(note, qty)', { note: long }],
    ['every row copies a large object', 'extra', { extra: { list: rows(10_000, 1) } }],
    ['a long text is looked for in a long list', 'includes(items, note)', { items: rows(10_000, 1), note: long }],
  ]) {
    it(`is refused where ${name}`, async () => {
      const { errors } = await post({ ...body, guests: rows(10_000, { qty: 1 }) }, { 'guests[].x': { compute } });
      assert.match(errors[''][0], /too much in it to work out/);
    });
  }
});
