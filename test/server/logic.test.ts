import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import * as v from 'valibot';
import { z } from 'zod';
import { parseSubmission } from '../../src/entries/server.js';
import { createValidator } from '../../src/entries/validation.js';
import { post } from './post-with-logic.js';

describe('a hidden or disabled field', () => {
  const logic = { vat: { showIf: 'firm' } };

  it('is dropped from a form post and from JSON', async () => {
    assert.deepEqual((await post('name=Z&vat=DE1', logic)).value, { name: 'Z' });
    assert.deepEqual((await post('firm=on&vat=DE1', logic)).value, { firm: 'on', vat: 'DE1' });
    assert.deepEqual((await post({ firm: false, vat: 'DE1' }, logic)).value, { firm: false });
    assert.deepEqual((await post('free=1&card=4', { card: { disabledIf: 'free' } })).value, { free: '1' });
  });

  it('is blank to other expressions, in whatever order they are written', async () => {
    const chain = { c: { showIf: 'b' }, n: { compute: 'b + 1' }, b: { showIf: 'a' } };
    assert.deepEqual((await post('b=5&c=x', chain)).value, { n: 1 });
  });

  for (const [name, validator] of Object.entries({
    Zod: z.object({ firm: z.boolean(), vat: z.string().min(3) }),
    Valibot: v.object({ firm: v.boolean(), vat: v.pipe(v.string(), v.minLength(3)) }),
    'chained rules': createValidator((rules) => rules.ruleFor('vat').notEmpty().minimumLength(3)),
    'a function': ({ vat }) => ({ vat: vat?.length > 2 ? null : 'Too short' }),
  })) {
    it(`is not refused by ${name}, until it is shown`, async () => {
      const defaults = { firm: false, vat: '' };
      const expected = { isValid: true, value: { firm: false }, errors: {}, warnings: {} };
      assert.deepEqual(await post('vat=x', logic, validator, defaults), expected);
      assert.deepEqual(Object.keys((await post('firm=on&vat=x', logic, validator, defaults)).errors), ['vat']);
    });
  }

  it('does not come back by a default', async () => {
    const schema = z.object({ vat: z.string().default('none') }).readonly();
    assert.deepEqual((await post('vat=x', logic, schema, { vat: 'DE0' })).value, {});
  });

  it('does not let in the keys that a schema would have removed', async () => {
    const schema = z.object({
      vat: z.string(),
      rows: z.array(z.object({ a: z.any() })),
      notes: z.record(z.string(), z.any()),
    });
    const { value } = await post({ isAdmin: true, rows: [{ a: { b: 1 }, id: 2 }], notes: { x: 1 } }, logic, schema);
    assert.deepEqual(value, { rows: [{ a: { b: 1 } }], notes: { x: 1 } });
  });

  it('may hold what cannot be read', async () => {
    const schema = z.object({ vat: z.number(), total: z.number() });
    const { isValid, value } = await post('vat=abc&total=abc', { ...logic, total: { compute: '2' } }, schema);
    assert.deepEqual([isValid, value], [true, { total: 2 }]);
  });

  it('may be an object or a list, with all the logic in it', async () => {
    const nested = {
      'company.fee': { compute: '5' },
      company: { showIf: 'firm' },
      guests: { showIf: 'firm' },
      'guests[].name': { requiredIf: 'true' },
    };
    const { isValid, value } = await post('company.name=A&guests[0].name=', nested);
    assert.deepEqual([isValid, value], [true, {}]);
  });

  it('takes an object that it leaves empty with it, unless the object lacks a field', async () => {
    const inner = { 'company.vat': { showIf: 'firm' } };
    const only = z.object({ company: z.object({ vat: z.string() }) });
    const more = z.object({ company: z.object({ vat: z.string(), name: z.string() }) });
    for (const body of [{ company: { vat: 'x' } }, {}]) {
      const { isValid, value } = await post(body, inner, only);
      assert.deepEqual([isValid, value], [true, {}]);
      assert.equal((await post(body, inner, more)).isValid, false);
    }
  });
});

describe('a computed field', () => {
  const logic = {
    total: { compute: 'net + round(net * 0.19, 2)' },
    net: { compute: 'sum(guests, fee)' },
    'guests[].fee': { compute: 'price * qty' },
  };

  it('is worked out afresh, posted or not, before the validator runs', async () => {
    const seen = [];
    const body = 'guests[0].price=19.99&guests[0].qty=3&guests[0].fee=0&total=0.01';
    const { value } = await post(body, logic, (model) => void seen.push(model.total));
    assert.deepEqual(value, { guests: [{ price: '19.99', qty: '3', fee: 59.97 }], total: 71.36, net: 59.97 });
    assert.deepEqual(seen, [71.36]);
  });

  it('is null when blank', async () => {
    assert.deepEqual((await post('a=9&b=9', { a: { compute: '1 / 0' }, b: { compute: 'concat(c)' } })).value, {
      a: null,
      b: null,
    });
  });

  it('works by row in nested lists', async () => {
    const nested = { 'orders[].lines[].share': { compute: 'qty * rate / sum(lines, qty)' } };
    const orders = [
      { rate: 100, lines: [{ qty: 1 }, { qty: 3 }] },
      { rate: 10, lines: [{ qty: 2 }] },
    ];
    const { value } = await post({ orders }, nested);
    assert.deepEqual(
      value.orders.map(({ lines }) => lines.map(({ share }) => share)),
      [[25, 75], [10]],
    );
  });
});

describe('requiredIf and rule', () => {
  it('ask for a missing value in words that suit its type', async () => {
    const schema = z
      .object({ vatId: z.string(), terms: z.boolean(), meal: z.enum(['fish']), scan: z.array(z.file()) })
      .partial();
    const required = { requiredIf: 'firm' };
    const logic = { vatId: required, terms: required, meal: required, scan: required };
    assert.equal((await post('', logic, schema)).isValid, true);
    assert.deepEqual((await post('firm=on&vatId=+', logic, schema)).errors, {
      vatId: ['Vat id must be filled in.'],
      terms: ['Tick “Terms” to continue.'],
      meal: ['Choose an option for Meal.'],
      scan: ['Choose a file for Scan.'],
    });
  });

  it("use the author's label and messages, by row", async () => {
    const logic = {
      'stays[].end': {
        label: 'Last day',
        requiredIf: 'start',
        messageRequired: 'Give the {label}.',
        rule: 'end >= start',
        messageRule: '{label} is too early.',
      },
    };
    const start = '2025-03-02';
    const stays = [{ start, end: '2025-03-01' }, { start, end: '' }, { start, end: start }, {}];
    assert.deepEqual((await post({ stays }, logic)).errors, {
      'stays[0].end': ['Last day is too early.'],
      'stays[1].end': ['Give the Last day.'],
    });
  });

  it('check a computed value, and 0', async () => {
    const { errors } = await post('total=5', { total: { compute: '0', requiredIf: 'true', rule: 'total > 0' } });
    assert.equal(errors.total.length, 1);
    assert.match(errors.total[0], /^Total does not /);
  });
});

describe('a mistake in the logic', () => {
  for (const [logic, message] of [
    [{ a: { showIf: 'b = 1' } }, /showIf of "a" has a mistake at character 3 of "b = 1": write "=="/],
    [{ 'a[].b': { rule: 'summ(c)' } }, /rule of "a\[\]\.b" .* character 1 of "summ\(c\)": there is no function "summ"/],
    [{ a: { compute: '1 + b' }, b: { showIf: '1 + a' } }, /character 5 of "1 \+ [ab]": it forms a cycle/],
    [{ a: { showif: 'b' } }, /"a" has the unknown key "showif"/],
    [{ a: { showIf: true } }, /showIf of "a" must be text/],
    [{ a: 'b' }, /logic of "a" must be an object/],
    [{ 'a.__proto__': {} }, /reserved/],
    [{ '': {} }, /names no field/],
    [null, /must be an object/],
  ]) {
    it(`rejects before the body is read: ${JSON.stringify(logic)}`, async () => {
      const request = new Request('http://localhost', { method: 'POST', body: 'not a form' });
      await assert.rejects(parseSubmission(request, null, { logic }), { name: 'TypeError', message });
      assert.equal(request.bodyUsed, false);
    });
  }
});
