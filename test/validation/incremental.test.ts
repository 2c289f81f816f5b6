import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { clone } from '../../src/model/compare.js';
import { createValidator } from '../../src/entries/validation.js';
import { deferred, drive } from './session-driver.js';

const pathsOf = (verdicts) => [...new Set(verdicts.map(({ path }) => path))];

describe('an edit', () => {
  it('runs one unit, among 1,000 fields or 1,000 rows', () => {
    const names = Array.from({ length: 1000 }, (_, place) => `field${place}`);
    const row = createValidator((v) => v.ruleFor('qty').greaterThan(0));
    const validator = createValidator((v) => {
      for (const name of names) v.ruleFor(name).notEmpty();
      v.ruleFor('rows').notEmpty();
      v.ruleForEach('rows').setValidator(row);
    });
    const form = drive(validator, { rows: names.map(() => ({ qty: 1 })) });
    assert.deepEqual(pathsOf(form.edit('field500', 'x')), ['field500']);
    assert.deepEqual(pathsOf(form.edit('rows[500].qty', 0)), ['rows[500].qty']);
    assert.deepEqual(pathsOf(form.edit('rows[1000].qty', 0)), ['rows', 'rows[1000]', 'rows[1000].qty']);
  });

  it('clears the confirmation when the password is mended', () => {
    const validator = createValidator((v) => v.ruleFor('confirm').equal((m) => m.password));
    const form = drive(validator, { password: 'a', confirm: 'b' });
    const labels = { password: 'New password', confirm: 'Once more' };
    assert.deepEqual(
      form.messages(true, (path) => labels[path]),
      { confirm: ['Once more must be the same as New password.'] },
    );
    form.edit('password', 'b');
    assert.deepEqual(form.messages(), {});
  });

  it('follows reads through getters', () => {
    class Order {
      rows = [{ qty: 1 }];
      get total() {
        return this.rows.reduce((sum, { qty }) => sum + qty, 0);
      }
    }
    const form = drive(
      createValidator((v) => v.ruleFor('total').lessThan(5)),
      new Order(),
    );
    form.edit('rows[0].qty', 9);
    assert.deepEqual(form.messages(), { total: ['Total must be less than 5.'] });
  });

  it('moves the required mark with its condition', () => {
    const validator = createValidator((v) => {
      v.ruleFor('vat')
        .notEmpty()
        .when((m) => m.isFirm);
      v.ruleFor('note').notEmpty().withSeverity('warning');
    });
    const form = drive(validator, { vat: 'x' });
    assert.deepEqual([form.session.requires('vat'), form.session.requires('note')], [false, false]);
    assert.deepEqual(pathsOf(form.edit('isFirm', true)), ['vat']);
    assert.equal(form.session.requires('vat'), true);
    form.edit('isFirm', false);
    assert.equal(form.session.requires('vat'), false);
  });

  it('blocks and reports a rule that throws, until it no longer does', (t) => {
    const report = t.mock.method(console, 'error', () => {});
    const validator = createValidator((v) => {
      v.ruleFor('code').must((code) => code.length > 0);
      v.ruleFor('name').notEmpty();
    });
    const form = drive(validator, {});
    assert.deepEqual(form.messages(), {
      code: ['Code could not be checked. Try again.'],
      name: ['Name must be filled in.'],
    });
    assert.ok(report.mock.calls[0].arguments[1] instanceof TypeError);
    form.edit('code', 'x');
    assert.deepEqual(Object.keys(form.messages()), ['name']);
  });
});

describe('the job of an async rule', () => {
  it('is kept through other edits, a copied model and other rule sets', async (t) => {
    const isFree = t.mock.fn(async () => false);
    const validator = createValidator((v) => {
      v.ruleFor('user')
        .notEqual((m) => m.other)
        .mustAsync(isFree);
      v.ruleSet('publish', () => {});
    });
    const form = drive(validator, { user: 'a', other: 'b' });
    assert.equal(isFree.mock.callCount(), 0);
    await form.settle();
    form.edit('other', 'c');
    form.model = clone(form.model);
    form.options = { locale: 'en', ruleSets: ['publish'] };
    form.update();
    await form.settle();
    assert.deepEqual([isFree.mock.callCount(), Object.keys(form.messages())], [1, ['user']]);
    form.edit('user', 'b');
    await form.settle();
    assert.equal(isFree.mock.callCount(), 2);
  });

  it('is replaced when something that it read after an await changes', async () => {
    const gate = deferred();
    const validator = createValidator((v) =>
      v.ruleFor('user').mustAsync(async (_, m) => (await gate.promise, m.org.id === 2)),
    );
    const form = drive(validator, { user: 'a', org: { id: 1 } });
    const settled = form.settle();
    form.model = { user: 'a', org: { id: 2 } };
    form.update();
    gate.resolve();
    await settled;
    assert.deepEqual(form.messages(), {});
    form.edit('org.id', 3);
    await form.settle();
    assert.deepEqual(Object.keys(form.messages()), ['user']);
  });

  it('asks again after an abort, with a fresh signal', async () => {
    const signals = [];
    const validator = createValidator((v) =>
      v.ruleFor('a').mustAsync(async (_, __, { signal }) => signals.push(signal) > 0),
    );
    const [job] = drive(validator, {}).jobs();
    const controller = new AbortController();
    const first = job(controller.signal);
    controller.abort();
    await assert.rejects(first, { name: 'AbortError' });
    assert.deepEqual(await job(new AbortController().signal), []);
    assert.deepEqual(
      signals.map(({ aborted }) => aborted),
      [true, false],
    );
  });

  it('adopts the first promise of a rule that did not look async', async (t) => {
    const test = t.mock.fn(() => Promise.resolve(false));
    const form = drive(
      createValidator((v) => v.ruleFor('a').must(test)),
      {},
    );
    await form.settle();
    assert.deepEqual([test.mock.callCount(), Object.keys(form.messages())], [1, ['a']]);
    form.edit('a', 1);
    assert.equal(test.mock.callCount(), 1);
  });

  it('is not repeated by an edit to a dependent field', async (t) => {
    const exists = t.mock.fn(async () => true);
    const validator = createValidator((v) =>
      v
        .ruleFor('a')
        .mustAsync(exists)
        .dependentRules(() => v.ruleFor('b').notEmpty()),
    );
    const form = drive(validator, {});
    await form.settle();
    assert.deepEqual(Object.keys(form.messages()), ['b']);
    form.edit('b', 'x');
    await form.settle();
    assert.deepEqual([form.messages(), exists.mock.callCount()], [{}, 1]);
  });
});
