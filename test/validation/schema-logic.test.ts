import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { parseSubmission } from '../../src/entries/server.js';
import { fromJsonSchema } from '../../src/entries/validation.js';
import { formatPath } from '../../src/model/path.js';
import { checkLogic, LOGIC_KEYWORDS } from '../../src/validation/json-schema/logic/keywords.js';
import { readSchema } from '../../src/validation/json-schema/read-schema.js';
import { post } from '../server/post-with-logic.js';

const text = (keywords = {}) => ({ type: 'string', ...keywords });
const number = (keywords = {}) => ({ type: 'number', ...keywords });
const box = (keywords = {}) => ({ type: 'boolean', ...keywords });
const group = (properties, keywords = {}) => ({ type: 'object', properties, ...keywords });
const list = (items, keywords = {}) => ({ type: 'array', items, ...keywords });
const computed = (expression, keywords = {}) => number({ 'x-compute': expression, ...keywords });
const when = (key, value) => ({ properties: { [key]: { const: value } }, required: [key] });

const outcomeOf = ({ isValid, value, errors }) => (isValid ? value : Object.keys(errors).sort());

/** The output, or the paths of the errors. As a Standard Schema and on the server, it must be the same. */
async function check(schema, data) {
  const validator = fromJsonSchema(schema);
  const before = structuredClone(data);
  const { value, issues } = validator['~standard'].validate(data);
  assert.deepEqual(data, before);
  const outcome = issues?.map(({ path }) => formatPath(path)).sort() ?? value;
  assert.deepEqual(outcomeOf(await post(data, undefined, validator)), outcome);
  return outcome;
}

describe('logic in a schema, beside the logic option', () => {
  const guest = { child: box(), age: number({ minimum: 0 }), fee: number() };
  const fields = {
    firm: box(),
    vat: text(),
    order: text(),
    code: text(),
    seats: number(),
    total: number({ maximum: 60 }),
  };
  const plain = fromJsonSchema(group({ ...fields, guests: list(group(guest)) }));
  const logic = {
    vat: { showIf: 'firm' },
    order: { requiredIf: 'total > 30' },
    code: { disabledIf: 'firm' },
    seats: { rule: 'seats <= 2 || firm', messageRule: '{label}: two at most.' },
    'guests[].age': { showIf: 'child', rule: 'age < 18' },
    'guests[].fee': { compute: 'child ? 9.5 : 25' },
    total: { compute: 'sum(guests, fee)' },
  };
  const withLogic = fromJsonSchema({
    ...group({
      ...fields,
      vat: text({ 'x-show-if': 'firm', 'x-step': 'Company' }),
      order: text({ 'x-required-if': 'total > 30' }),
      code: text({ 'x-disabled-if': 'firm' }),
      seats: number({ 'x-rule': 'seats <= 2 || firm', 'x-message-rule': '{label}: two at most.' }),
      total: computed('sum(guests, fee)', { maximum: 60 }),
      guests: list({ $ref: '#/$defs/guest' }),
    }),
    $defs: {
      guest: {
        allOf: [
          group(guest),
          {
            properties: {
              age: { 'x-show-if': 'child', 'x-rule': 'age < 18' },
              fee: { 'x-compute': 'child ? 9.5 : 25' },
            },
          },
        ],
      },
    },
  });

  for (const body of [
    '',
    'vat=DE1&code=X&total=1',
    'firm=on&vat=DE1&code=X&seats=5',
    'seats=5',
    'total=abc&guests[0].age=abc&guests[0].fee=0',
    'guests[0].child=on&guests[0].age=abc',
    'guests[0].child=on&guests[0].age=30&guests[1].age=-1',
    'order=7&guests[0].child=on&guests[0].age=3&guests[1].age=-1',
    { vat: 5, total: 'free', guests: [{ fee: -100, age: 40 }] },
    { order: '7', total: 1, guests: [{}, {}, {}] },
  ]) {
    it(`gives the same result for ${JSON.stringify(body)}`, async () => {
      assert.deepEqual(await post(body, undefined, withLogic), await post(body, logic, plain));
    });
  }

  it('runs as one with it, so that each reads what the other has computed', async () => {
    const schema = group({ qty: number(), net: computed('qty * 10'), tax: number(), gross: computed('net + tax') });
    const result = await post('qty=2&net=0&tax=0&gross=0', { tax: { compute: 'net / 5' } }, fromJsonSchema(schema));
    assert.deepEqual(result.value, { qty: 2, net: 20, tax: 4, gross: 24 });
  });

  it('rejects a cycle that the two form together', async () => {
    const validator = fromJsonSchema(group({ a: computed('b'), b: number() }));
    await assert.rejects(post('', { b: { compute: 'a' } }, validator), /forms a cycle/);
  });
});

describe('a hidden field', () => {
  it('is not required, and its default is not filled in', async () => {
    const shown = { 'x-show-if': 'firm' };
    const schema = group(
      { firm: box(), vat: text(shown), land: text({ ...shown, default: 'DE' }), tags: list(text(), shown) },
      { required: ['vat', 'land', 'tags'] },
    );
    assert.deepEqual(await check(schema, { vat: 'DE1' }), {});
    assert.deepEqual(await check(schema, { firm: true, tags: ['a'] }), ['vat']);
    assert.deepEqual((await post('vat=', undefined, fromJsonSchema(schema))).value, {});
  });

  it('takes all that is in it along', async () => {
    const address = group({ zip: text(), fee: computed('5') }, { required: ['zip'], 'x-show-if': 'post' });
    const schema = group({ post: box(), address }, { required: ['address'] });
    assert.deepEqual(await check(schema, { address: { zip: 1 } }), {});
    assert.deepEqual(await check(schema, { post: true }), ['address.zip']);
  });

  it('may be a key that no path can spell, or one that only a pattern describes', async () => {
    const schema = group(
      { 'a.b': text({ 'x-show-if': 'false' }), 2024: computed('1') },
      { patternProperties: { '^secret': { 'x-show-if': 'false' } } },
    );
    assert.deepEqual(await check(schema, { 'a.b': 'x', 2024: 9, 'secret.1': 1, other: 1 }), { 2024: 1, other: 1 });
  });
});

describe('a computed field', () => {
  it('counts the default that the output gets', async () => {
    const schema = group({ qty: number({ default: 2 }), total: computed('qty * 5') }, { required: ['qty'] });
    assert.deepEqual(await check(schema, {}), { qty: 2, total: 10 });
  });

  it('is worked out at every level of a tree', async () => {
    const tree = group({ own: number(), kids: list({ $ref: '#' }), all: computed('own + sum(kids, all)') });
    const chain = (depth) => (depth ? { own: 1, all: 0, kids: [chain(depth - 1)] } : { own: 1, all: 0 });
    assert.equal((await check(tree, chain(6))).all, 7);
  });

  it('does not make a recursive object that is not there', async () => {
    assert.deepEqual(await check(group({ one: computed('1'), next: { $ref: '#' } }), { next: {} }), {
      one: 1,
      next: { one: 1 },
    });
  });

  it('is not got round by an object in place of a list that has no type', async () => {
    const schema = { properties: { rows: { items: { properties: { fee: computed('5') } } } } };
    assert.deepEqual(await check(schema, { rows: { 0: { fee: 0 } } }), ['rows']);
  });
});

describe('logic in a branch', () => {
  it('applies in the rows where the branch does', async () => {
    const row = group(
      { from: text(), net: number(), gross: number() },
      {
        if: when('from', 'net'),
        then: { properties: { gross: { 'x-compute': 'net * 2' } } },
        else: { properties: { net: { 'x-compute': 'gross / 2' } } },
      },
    );
    const rows = ['net', 'gross'].map((from) => ({ from, net: 10, gross: 10 }));
    assert.deepEqual((await check(group({ rows: list(row) }), { rows })).rows, [
      { from: 'net', net: 10, gross: 20 },
      { from: 'gross', net: 5, gross: 10 },
    ]);
  });

  it('goes by a computed value, not by the posted one', async () => {
    const schema = group(
      { qty: number(), total: computed('qty * 10') },
      {
        if: { properties: { total: { minimum: 100 } } },
        then: { properties: { order: text({ 'x-required-if': 'true' }) } },
      },
    );
    assert.deepEqual(await check(schema, { qty: 20, total: 1 }), ['order']);
    assert.deepEqual(await check(schema, { qty: 1, total: 500, order: 'x' }), { qty: 1, total: 10 });
  });

  it('does not count a field of a branch that does not apply', async () => {
    const schema = group(
      { member: box(), total: computed('50 - discount') },
      { if: when('member', true), then: { properties: { discount: number({ maximum: 10 }) } } },
    );
    assert.deepEqual(await check(schema, { discount: 50 }), { total: 50 });
    assert.equal((await check(schema, { member: true, discount: 5 })).total, 45);
  });

  const card = group({ kind: { const: 'card' }, fee: computed('2') }, { required: ['kind'] });
  const bill = group(
    { kind: { const: 'bill' }, fee: computed('5'), vat: text({ 'x-show-if': 'firm' }) },
    { required: ['kind', 'vat'] },
  );

  it('follows a union with a declared discriminator', async () => {
    const schema = group({ firm: box(), pay: { oneOf: [card, bill], discriminator: { propertyName: 'kind' } } });
    assert.deepEqual(await check(schema, { pay: { kind: 'card', fee: 0 } }), { pay: { kind: 'card', fee: 2 } });
    assert.deepEqual(await check(schema, { pay: { kind: 'bill', vat: 'x' } }), { pay: { kind: 'bill', fee: 5 } });
    assert.deepEqual(await check(schema, { firm: true, pay: { kind: 'bill' } }), ['pay.vat']);
  });

  it('follows a union with a constant in each branch', async () => {
    const validator = fromJsonSchema(group({ firm: box(), pay: { oneOf: [bill, card] } }));
    const payOf = async (body) => (await post(body, undefined, validator)).value.pay;
    assert.deepEqual(await payOf('pay.kind=card&pay.fee=0'), { kind: 'card', fee: 2 });
    assert.deepEqual(await payOf('pay.kind=bill&pay.vat=x'), { kind: 'bill', fee: 5 });
  });

  const byHour = group({ hours: number(), cost: computed('job.hours * 50') }, { required: ['hours', 'cost'] });
  const byDay = group(
    { days: number(), cost: computed('job.days * 300'), hotel: text({ 'x-show-if': 'job.days > 1' }) },
    { required: ['days', 'cost', 'hotel'] },
  );

  it('follows the branch that fits, in a union with no discriminator', async () => {
    const schema = group({ job: { oneOf: [byDay, byHour] } });
    assert.deepEqual(await check(schema, { job: { hours: 2, cost: 'x' } }), { job: { hours: 2, cost: 100 } });
    assert.deepEqual(await check(schema, { job: { days: 1, hotel: 'Ritz' } }), { job: { days: 1, cost: 300 } });
  });

  it("does not require a hidden field of a union's later branch", async () => {
    const schema = group({ firm: box(), pay: { oneOf: [card, bill] }, job: { oneOf: [byHour, byDay] } });
    assert.deepEqual(await check(schema, { pay: { kind: 'bill' }, job: { days: 1 } }), {
      pay: { kind: 'bill', fee: 5 },
      job: { days: 1, cost: 300 },
    });
  });

  it('refuses the form if the branch undoes its own condition', async () => {
    const schema = group(
      { a: text() },
      { if: { required: ['a'] }, then: { properties: { a: { 'x-show-if': 'false' } } } },
    );
    assert.deepEqual(await check(schema, { a: 'x' }), ['']);
  });
});

describe('a broken schema', () => {
  const read = (json) => readSchema(json, { start: '#', needsPatterns: true, extraKeywords: LOGIC_KEYWORDS }).schema;
  const misspelt = {
    properties: { rows: list({ $ref: '#/$defs/row' }) },
    $defs: { row: group({ a: computed('b +') }) },
  };
  const place =
    /x-compute of "#\/properties\/rows\/items\/\$ref\/properties\/a" has a mistake at character 3 of "b \+"/;

  it('is refused with the place of an expression that cannot be read', () => {
    assert.throws(() => fromJsonSchema(misspelt), place);
    assert.throws(() => checkLogic(read(misspelt)), place);
  });

  it('is refused for an expression that is not text', () => {
    assert.throws(
      () => fromJsonSchema(group({ a: { 'x-show-if': true } })),
      /x-show-if of "#\/properties\/a" must be text/,
    );
  });

  it('is refused for a cycle, also through a branch', () => {
    const cycle = /x-compute of "#\/properties\/[ab]" .* forms a cycle/;
    assert.throws(() => fromJsonSchema(group({ a: computed('b'), b: computed('a') })), cycle);
    const branch = { if: when('c', 1), then: { properties: { b: computed('a') } } };
    assert.throws(() => fromJsonSchema(group({ a: computed('b') }, branch)), cycle);
  });

  it('is refused if it describes a list, in which no name would have a meaning', () => {
    assert.throws(() => fromJsonSchema(list(group({ a: computed('1') }))), /must describe an object/);
  });

  it('gets a warning for a name that it does not have', ({ mock }) => {
    const warn = mock.method(console, 'warn', () => {});
    fromJsonSchema(group({ firm: box(), vat: text({ 'x-show-if': 'frim' }) }));
    assert.match(warn.mock.calls[0].arguments[0], /x-show-if of "#\/properties\/vat" reads "frim"/);
  });

  it('is told from one that has logic, and from one that has only steps', () => {
    assert.equal(checkLogic(read(group({ a: list(computed('1')) }))), true);
    assert.equal(checkLogic(read(group({ a: text({ 'x-step': 'You' }) }))), false);
  });
});

describe('bad input', () => {
  it('is refused if it is no object', () => {
    const { validate } = fromJsonSchema(group({ a: computed('1') }))['~standard'];
    for (const data of [null, 'text', 5, []]) assert.ok(validate(data).issues, JSON.stringify(data));
  });

  async function assertTooMuchWork(schema, data) {
    const validator = fromJsonSchema(schema);
    assert.match((await post(data, undefined, validator)).errors[''][0], /too much in it/);
    assert.match(validator['~standard'].validate(data).issues[0].message, /too much in it/);
  }

  it('is refused if each of many rows would go through all the others', async () => {
    const row = group({ n: number(), rank: computed('count(rows, m > n)') });
    const rows = Array.from({ length: 5000 }, (_, n) => ({ n }));
    await assertTooMuchWork(group({ rows: list(group({ m: number() })), own: list(row) }), { rows, own: rows });
  });

  it('is refused if a tree has thousands of different paths', async () => {
    const tree = (depth) => (depth ? { left: tree(depth - 1), right: tree(depth - 1) } : {});
    await assertTooMuchWork(group({ n: computed('1'), left: { $ref: '#' }, right: { $ref: '#' } }), tree(12));
  });

  it('is not taken to have too many errors for the hidden fields of many rows', async () => {
    const row = group({ child: box(), age: number({ 'x-show-if': 'child' }) }, { required: ['age'] });
    const rows = Array.from({ length: 9000 }, () => ({ child: false }));
    assert.deepEqual((await post({ rows }, undefined, fromJsonSchema(group({ rows: list(row) })))).errors, {});
  });
});

it("the manual's schema gives the value that the manual says", async () => {
  const manual = readFileSync(new URL('../../docs/conditions.md', import.meta.url), 'utf8');
  const [, json] = /## In a schema.*?```json\n(.*?)```/s.exec(manual);
  const [, body, value] = /For the post `(.*?)`, the value is\s+`(.*?)`/s.exec(manual);
  const result = await parseSubmission(new URLSearchParams(body), fromJsonSchema(JSON.parse(json)));
  assert.deepEqual([result.errors, result.value], [{}, JSON.parse(value)]);
});
