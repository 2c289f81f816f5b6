import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { parseSubmission } from '../../src/entries/server.js';
import { fuzzing } from '../support/fuzzing.js';
import {
  annotate,
  createValidator,
  range,
  registerValidator,
  required,
  validate,
} from '../../src/entries/validation.js';

const parse = (query, ...rest) => parseSubmission(new URLSearchParams(query), ...rest);

describe('with chained rules', () => {
  const order = createValidator((v) => {
    v.ruleFor('code').matches(/^\d+$/);
    v.ruleFor('age').greaterThan(17);
    v.ruleFor('size').oneOf(['s', 'm']);
    v.ruleFor('terms.read').equal(true);
    v.ruleForEach('items').setValidator(createValidator((item) => item.ruleFor('qty').inclusiveBetween(1, 9)));
  });

  it("gives the browser's verdict on a filled form, also by name", async () => {
    const model = { code: '007', age: 30, size: 's', terms: { read: true }, items: [{ qty: 2 }] };
    registerValidator('order', order);
    for (const validator of [order, 'order']) {
      const { isValid, value } = await parse('code=007&age=30&size=s&terms.read=on&items[0].qty=2', validator);
      assert.deepEqual([isValid, value], [true, model]);
    }
  });

  it("gives the browser's verdict on an untouched form", async () => {
    const result = await parse('code=&age=', order);
    assert.deepEqual(
      result,
      await validate(order, { code: '', age: null, size: null, terms: { read: false }, items: [] }),
    );
    assert.deepEqual(Object.keys(result.errors), ['terms.read']);
  });

  it('learns from the defaults that choices are a list', async () => {
    assert.deepEqual((await parse('size=s', order, { defaults: { size: [] } })).value.size, ['s']);
  });
});

describe('with an annotated class', () => {
  class Member {
    code = '';
    age = null;
    news = true;
    tags = [];
  }
  annotate(Member, { code: [required()], age: [range(18, 120)] });

  it('takes types from its rules and initial values', async () => {
    const { errors, value } = await parse('code=007&age=17&tags=1', Member);
    assert.deepEqual({ ...value }, { code: '007', age: 17, news: false, tags: ['1'] });
    assert.deepEqual(Object.keys(errors), ['age']);
  });

  it('needs no validator when the defaults are an instance', async () => {
    const { isValid, value } = await parse('code=007&age=30', null, { defaults: new Member() });
    assert.deepEqual([isValid, value.age, value instanceof Member], [true, 30, true]);
  });

  it('runs its rules on JSON too', async () => {
    for (const rest of [[Member], [null, { defaults: new Member() }]]) {
      const request = new Request('http://localhost/', {
        method: 'POST',
        body: '{"age":17}',
        headers: { 'content-type': 'application/json' },
      });
      assert.deepEqual(Object.keys((await parseSubmission(request, ...rest)).errors).sort(), ['age', 'code']);
    }
  });
});

describe('given values of any kind', () => {
  it('gives a verdict', async () => {
    const rules = createValidator((v) => {
      v.ruleFor('a').notEmpty().length(1, 3).emailAddress().withMessage('{value} is no address.');
      v.ruleFor('b').greaterThan(1).oneOf([2]).equal(2);
      v.ruleForEach('c').setValidator(createValidator((row) => row.ruleFor('a').matches(/a/).fileExtensions(['png'])));
    });
    const key = fc.constantFrom('a', 'b', 'c', 'toString', 'valueOf', 'constructor', 'length');
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        fc.jsonValue({ maxDepth: 0 }),
        fc.array(tie('value'), { maxLength: 2 }),
        fc.dictionary(key, tie('value'), { maxKeys: 3 }),
      ),
    }));
    const property = fc.asyncProperty(fc.dictionary(key, value), async (model) => {
      const request = new Request('http://localhost/', {
        method: 'POST',
        body: JSON.stringify(model),
        headers: { 'content-type': 'application/json' },
      });
      const { isValid, errors } = await parseSubmission(request, rules);
      assert.equal(isValid, !Object.keys(errors).length);
    });
    const examples = [[{ a: { toString: 1 }, b: { toString: 1, valueOf: 1 }, c: [{ a: [{ toString: 1 }] }] }]];
    await fc.assert(property, { examples, ...fuzzing(300) });
  });
});
