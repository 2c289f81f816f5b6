import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { type } from 'arktype';
import * as valibot from 'valibot';
import * as yup from 'yup';
import { z } from 'zod';
import { createValidator, validate } from '../../src/entries/validation.js';
import { drive } from './session-driver.js';

const isFree = async (name) => name !== 'taken';
const v = valibot;
const SCHEMAS = {
  Zod: z.object({ name: z.string().trim(), rows: z.array(z.object({ qty: z.number() })) }),
  Valibot: v.object({ name: v.pipe(v.string(), v.trim()), rows: v.array(v.object({ qty: v.number() })) }),
  ArkType: type({ name: 'string.trim', rows: type({ qty: 'number' }).array() }),
  Yup: yup.object({ name: yup.string().trim(), rows: yup.array(yup.object({ qty: yup.number() })) }),
};
const ASYNC_SCHEMAS = {
  Zod: z.object({ name: z.string().refine(isFree, 'Taken.') }),
  Valibot: v.objectAsync({ name: v.pipeAsync(v.string(), v.checkAsync(isFree, 'Taken.')) }),
  Yup: yup.object({ name: yup.string().test('free', 'Taken.', isFree) }),
};

describe('Standard Schemas', () => {
  for (const [name, schema] of Object.entries(SCHEMAS)) {
    it(`${name} gives its issues by path, then its output`, async () => {
      const model = { name: ' a ', rows: [{ qty: 1 }, { qty: 'x' }] };
      assert.deepEqual(Object.keys((await validate(schema, model)).errors), ['rows[1].qty']);
      const form = drive(schema, model);
      await form.settle();
      assert.deepEqual([Object.keys(form.messages()), form.session.output], [['rows[1].qty'], undefined]);
      form.edit('rows[1].qty', 2);
      await form.settle();
      const output = { name: 'a', rows: [{ qty: 1 }, { qty: 2 }] };
      assert.deepEqual([form.messages(), form.session.output, model.name], [{}, output, ' a ']);
      assert.deepEqual((await validate(schema, model)).value, output);
    });
  }

  for (const [name, schema] of Object.entries(ASYNC_SCHEMAS)) {
    it(`${name} may be async`, async () => {
      assert.deepEqual((await validate(schema, { name: 'taken' })).errors, { name: ['Taken.'] });
      assert.equal((await validate(schema, { name: 'free' })).isValid, true);
    });
  }

  it('ours is one, and is async only when it must be', async () => {
    const standard = createValidator((rules) => {
      rules.ruleFor('rows[0].name').notEmpty().mustAsync(isFree);
      rules.ruleFor('note').notEmpty().withSeverity('warning');
    })['~standard'];
    assert.deepEqual(standard.validate({}), {
      issues: [{ message: 'Name must be filled in.', path: ['rows', 0, 'name'] }],
    });
    const value = { rows: [{ name: 'a' }] };
    assert.deepEqual(await standard.validate(value), { value });
  });
});

describe('functions and objects', () => {
  it('sorts messages by severity, under any spelling of a path', async () => {
    const findings = { 'rows.0.a': ['A', { message: 'B', severity: 'info' }], b: null, constructor: 'C' };
    const { isValid, errors, warnings } = await validate(() => findings, {});
    assert.deepEqual(
      [isValid, errors, warnings],
      [false, { 'rows[0].a': ['A'], constructor: ['C'] }, { 'rows[0].a': ['B'] }],
    );
  });

  it('runs only validateField for an edit, and keeps the other findings', (t) => {
    const validator = {
      validate: t.mock.fn(() => ({ a: 'A', b: 'B' })),
      validateField: (model, name) => (model[name] ? [] : ['Again']),
    };
    const form = drive(validator, {});
    form.edit('a', '');
    assert.deepEqual(form.messages(), { a: ['Again'], b: ['B'] });
    form.edit('a', 'x');
    assert.deepEqual([form.messages(), validator.validate.mock.callCount()], [{ b: ['B'] }, 1]);
  });

  it('calls an async function only in its job, and once for the same model', async () => {
    let calls = 0;
    const form = drive(async () => void calls++, { a: 1 });
    assert.equal(calls, 0);
    await form.settle();
    form.update();
    await form.settle();
    assert.equal(calls, 1);
  });

  it('adopts a first promise, asks again after it fails, and then waits to be asked', async () => {
    let calls = 0;
    const form = drive(() => (calls++ ? Promise.resolve({ a: 'A' }) : Promise.reject(new Error('Down'))), {});
    const [{ job, started }] = form.update();
    assert.equal(started, true);
    await assert.rejects(job(new AbortController().signal), /Down/);
    assert.deepEqual(await job(new AbortController().signal), [{ path: 'a', message: 'A' }]);
    assert.deepEqual([form.edit('a', 1)[0].started, calls], [false, 2]);
  });

  it('names what is no validator, and takes no stray answer for a pass', async () => {
    await assert.rejects(validate(42, {}), /42 is no validator/);
    await assert.rejects(validate({ check: true }, {}), /{"check":true} is no validator/);
    await assert.rejects(validate(class Plain {}, {}), /Plain is no validator/);
    await assert.rejects(validate(undefined, {}), /undefined is no validator/);
    await assert.rejects(
      validate(() => false, {}),
      /returned false/,
    );
  });
});

describe('an answer that is not messages by path', () => {
  it('is no pass', async () => {
    for (const answer of [new Error('Taken.'), new Map([['name', 'Taken.']])]) {
      await assert.rejects(
        validate(() => answer, {}),
        /not messages by path/,
      );
    }
  });

  it('names the path that has no text', async () => {
    for (const address of [true, { street: 'Enter a street.' }]) {
      await assert.rejects(
        validate(() => ({ address }), {}),
        /no text for "address"/,
      );
    }
  });

  it("takes an Error's message under a path", async () => {
    assert.deepEqual((await validate(() => ({ name: new Error('Taken.') }), {})).errors, { name: ['Taken.'] });
  });
});
