import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { z } from 'zod';
import { createValidator, validate } from '../../src/entries/validation.js';

const errorsOf = async (define, model, options?) => (await validate(createValidator(define), model, options)).errors;
const pathsOf = async (define, model, options?) => Object.keys(await errorsOf(define, model, options));

describe('modifiers', () => {
  it('gives every error of a chain, or only the first', async () => {
    const define = (mode) => (v) => v.ruleFor('a').cascade(mode).minimumLength(5).emailAddress();
    assert.equal((await errorsOf(define('continue'), { a: 'x' })).a.length, 2);
    assert.equal((await errorsOf(define('stop'), { a: 'x' })).a.length, 1);
  });

  it('fills placeholders once, and leaves a computed message alone', async () => {
    const errors = await errorsOf(
      (v) => {
        v.ruleFor('a').withName('Nickname').maximumLength(2).withMessage('{label}: {value} is over {max}.');
        v.ruleFor('a')
          .empty()
          .withMessage((model, value) => `${value} ${model.b}`);
      },
      { a: '{label}', b: 1 },
    );
    assert.deepEqual(errors, { a: ['Nickname: {label} is over 2.', '{label} 1'] });
  });

  it('applies a condition to all rules so far, or only to the last', async () => {
    const define = (scope) => (v) =>
      v
        .ruleFor('a')
        .minimumLength(5)
        .emailAddress()
        .unless((m) => m.skip, scope);
    assert.deepEqual(await errorsOf(define(undefined), { a: 'x', skip: true }), {});
    assert.equal((await errorsOf(define('current'), { a: 'x', skip: true })).a.length, 1);
    assert.equal((await errorsOf(define('current'), { a: 'x' })).a.length, 2);
  });

  it('runs a block or its otherwise', async () => {
    const define = (v) =>
      v
        .when(
          (m) => m.isFirm,
          () => v.ruleFor('vat').notEmpty(),
        )
        .otherwise(() => v.ruleFor('bornOn').notEmpty());
    assert.deepEqual(await pathsOf(define, { isFirm: true }), ['vat']);
    assert.deepEqual(await pathsOf(define, {}), ['bornOn']);
  });

  it('keeps warnings and infos from blocking, and from stopping a chain', async () => {
    const validator = createValidator((v) =>
      v.ruleFor('a').cascade('stop').empty().withSeverity('warning').url().withSeverity('info'),
    );
    const { isValid, errors, warnings } = await validate(validator, { a: 'x' });
    assert.deepEqual([isValid, errors, warnings.a.length], [true, {}, 2]);
  });

  it('holds dependent rules back until sync, async and nested rules pass', async () => {
    const inner = createValidator((v) => v.ruleFor('id').notEmpty());
    const define = (v) =>
      v
        .ruleFor('a')
        .notNull()
        .setValidator(inner)
        .mustAsync(async (a) => a.id !== 'taken')
        .dependentRules(() => v.ruleFor('b').notEmpty());
    assert.deepEqual(await pathsOf(define, {}), ['a']);
    assert.deepEqual(await pathsOf(define, { a: {} }), ['a.id']);
    assert.deepEqual(await pathsOf(define, { a: { id: 'taken' } }), ['a']);
    assert.deepEqual(await pathsOf(define, { a: { id: 'free' } }), ['b']);
  });
});

describe('rules across fields', () => {
  it('names the other field and never quotes it', async () => {
    const model = { password: 'secret', confirm: 'other' };
    assert.deepEqual(await errorsOf((v) => v.ruleFor('confirm').equal((m) => m.password), model), {
      confirm: ['Confirm must be the same as Password.'],
    });
    assert.deepEqual(await errorsOf((v) => v.ruleFor('confirm').equal((m) => m.password.trim()), model), {
      confirm: ['Confirm was not accepted. Enter a different one.'],
    });
  });

  it('takes no limit from an empty field', async () => {
    const define = (v) => v.ruleFor('end').greaterThan((m) => m.start);
    assert.deepEqual(await errorsOf(define, { start: null, end: '2020-01-01' }), {});
    assert.deepEqual(await pathsOf(define, { start: '2021-01-01', end: '2020-01-01' }), ['end']);
  });

  it('lets a custom rule speak of its value or of any path', async () => {
    const row = createValidator((v) => {
      v.ruleFor('a').custom(() => ({ message: 'Here.' }));
      v.ruleFor('a').custom(async () => ({ b: 'There.' }));
    });
    const errors = await errorsOf((v) => v.ruleForEach('rows').setValidator(row), { rows: [{}] });
    assert.deepEqual(errors, { 'rows[0].a': ['Here.'], 'rows[0].b': ['There.'] });
  });
});

describe('nested models', () => {
  const address = createValidator((v) => v.ruleFor('street').notEmpty());

  it('skips the validator of a missing object, but not a path through it', async () => {
    assert.deepEqual(await errorsOf((v) => v.ruleFor('home').setValidator(address), {}), {});
    assert.deepEqual(await pathsOf((v) => v.ruleFor('home.street').notEmpty(), {}), ['home.street']);
  });

  it('says so when an object or a list is something else', async () => {
    assert.deepEqual(await errorsOf((v) => v.ruleFor('home').setValidator(address), { home: 5 }), {
      home: ['Home must be a group of answers.'],
    });
    assert.deepEqual(await errorsOf((v) => v.ruleForEach('tags').notEmpty(), { tags: 'a' }), {
      tags: ['Tags must be a list.'],
    });
    for (const model of [null, 'text', []]) assert.deepEqual(await pathsOf((v) => v.ruleFor('a').url(), model), ['']);
  });

  it('visits a cycle once and a shared object at each path', async () => {
    const define = (v, self) => {
      v.ruleFor('name').notEmpty();
      v.ruleForEach('friends').setValidator(self);
    };
    const friend = { friends: [] };
    const model = { name: 'a', friends: [friend, friend] };
    friend.friends.push(model);
    assert.deepEqual(await pathsOf(define, model), ['friends[0].name', 'friends[1].name']);
  });

  it('reaches the bottom of a model that is deeper than the stack', async () => {
    let model = {};
    for (let level = 0; level < 5000; level++) model = { name: 'a', next: model };
    const define = (v, self) => (v.ruleFor('name').notEmpty(), v.ruleFor('next').setValidator(self));
    assert.deepEqual(await pathsOf(define, model), [`${'next.'.repeat(5000)}name`]);
  });

  it('includes other validators, and nests schemas and functions', async () => {
    const define = (v) => {
      v.include(address);
      v.ruleFor('size').setValidator(z.object({ sides: z.array(z.number()) }));
      v.ruleForEach('rows').setValidator(async (row) => ({ qty: row.qty ? null : 'None.' }));
    };
    const model = { size: { sides: ['x'] }, rows: [{ qty: 1 }, { qty: 0 }] };
    assert.deepEqual(await pathsOf(define, model), ['street', 'size.sides[0]', 'rows[1].qty']);
  });
});

describe('rule sets', () => {
  const inner = createValidator((v) => v.ruleSet('review', () => v.ruleFor('note').notEmpty()));
  const define = (v) => {
    v.ruleFor('id').notEmpty();
    v.ruleSet(['publish', 'send'], () => v.ruleFor('title').notEmpty());
    v.ruleSet('draft', () => {});
    v.ruleFor('meta').setValidator(inner);
  };
  const run = (options) => pathsOf(define, { meta: {} }, options);

  it('adds named sets to the rules in no set', async () => {
    assert.deepEqual(await run({ ruleSets: ['draft'] }), ['id']);
    assert.deepEqual(await run({ ruleSets: ['send'] }), ['id', 'title']);
    assert.deepEqual(await run({ ruleSets: ['review'] }), ['id', 'meta.note']);
    assert.deepEqual(await run({ ruleSets: ['*'] }), ['id', 'title', 'meta.note']);
  });

  it('gives a selector the last word, at any depth', async () => {
    assert.deepEqual(await run({ selector: ({ path }) => path === 'meta.note' }), ['meta.note']);
    assert.deepEqual(await run({ selector: (rule) => rule.selected || rule.ruleSets.includes('send') }), [
      'id',
      'title',
    ]);
  });

  it('names a set that does not exist', () => assert.rejects(run({ ruleSets: ['pubish'] }), /no rule set "pubish"/));
});

describe('async rules', () => {
  it('are not asked about a value that fails a sync rule', async (t) => {
    const isFree = t.mock.fn(async () => true);
    await errorsOf((v) => v.ruleFor('a').mustAsync(isFree).emailAddress(), { a: 'x' });
    assert.equal(isFree.mock.callCount(), 0);
  });

  it('never take a promise for a yes', async () => {
    assert.deepEqual(await pathsOf((v) => v.ruleFor('a').must(() => Promise.resolve(false)), {}), ['a']);
    await assert.rejects(
      errorsOf(
        (v) =>
          v
            .ruleFor('a')
            .notEmpty()
            .when(async () => false),
        {},
      ),
      /must not be async/,
    );
  });

  it('reject when they throw or are aborted', async () => {
    await assert.rejects(
      errorsOf((v) => v.ruleFor('a').mustAsync(() => Promise.reject(new Error('Down'))), {}),
      /Down/,
    );
    const controller = new AbortController();
    let given;
    const slow = (_, __, { signal }) => new Promise(() => (given = signal));
    const result = errorsOf((v) => v.ruleFor('a').mustAsync(slow), {}, { signal: controller.signal });
    controller.abort();
    await assert.rejects(result, { name: 'AbortError' });
    assert.equal(given.aborted, true);
  });
});
