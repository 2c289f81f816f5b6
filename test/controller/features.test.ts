import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { setImmediate as flush } from 'node:timers/promises';
import { validate } from '../../src/controller/validation-run.js';
import { writeValue } from '../../src/controller/write-value.js';
import { fakeForm } from './fake-form.js';

describe('features', () => {
  it('are called in order, each on top of the one before, until they are taken off', () => {
    const { controller } = fakeForm({ a: {} });
    const disposed = [];
    const appending = (name) => ({
      name,
      presentModel: ({ a }) => ({ a: a + name }),
      dispose: () => disposed.push(name),
    });
    const removeFirst = controller.use(appending('1'));
    controller.use(appending('2'));
    assert.deepEqual(controller.model, { a: '12' });
    removeFirst();
    removeFirst();
    assert.deepEqual([controller.model, disposed], [{ a: '2' }, ['1']]);
  });

  it('can derive a value before the validator sees the model, without making it dirty', () => {
    const { controller, controls } = fakeForm({ qty: {}, total: {} });
    const { state } = controller;
    const seen = [];
    state.validatorRules.setValidator((model) => void seen.push(model));
    controller.use({
      name: 'total',
      beforeValidate(changed) {
        if (changed?.includes('qty')) writeValue(state, 'total', `${state.values.current.qty * 5}`, 'derived');
      },
    });
    seen.length = 0;
    controls.qty.type('3');
    assert.ok(seen.length > 0);
    for (const model of seen) assert.deepEqual(model, { qty: '3', total: '15' });
    assert.deepEqual([controls.total.value, controller.dirtyFields], ['15', ['qty']]);
  });

  it('can restore a draft, which is dirty but no edit, and leaves the initial values', () => {
    const { controller } = fakeForm({ a: { required: true, validateOn: 'change' } });
    const origins = [];
    controller.model = { a: 'loaded' };
    controller.use({ name: 'spy', valueChanged: ({ path }, origin) => origins.push(`${path} ${origin}`) });
    writeValue(controller.state, 'a', '', 'draft');
    assert.deepEqual([controller.dirtyFields, controller.errors], [['a'], {}]);
    controller.reset();
    assert.deepEqual(controller.model, { a: 'loaded' });
    controller.setValue('a', '');
    assert.deepEqual([controller.errors, origins], [{ a: ['Required'] }, ['a draft', 'a script']]);
  });

  it('can validate a set of fields, async checks included, and leave the others unseen', async () => {
    const { controller, controls } = fakeForm({
      a: { asyncValidator: async (value) => (value === 'x' ? 'Taken' : null) },
      b: {},
      later: { required: true },
    });
    const part = ['a', 'b'].map((path) => controller.state.fields.get(path));
    assert.equal(await validate(controller.state, { part }), true);
    controls.a.type('x');
    assert.equal(await validate(controller.state, { part }), false);
    assert.deepEqual(controller.errors, { a: ['Taken'] });
  });

  it('can hold a validation for pending work, whose outcome then counts', async () => {
    const { controller, controls } = fakeForm({ a: { required: true } });
    let finish;
    let work = new Promise((resolve) => (finish = resolve));
    controller.use({ name: 'slow', pendingWork: () => work });
    const result = controller.validate();
    await flush();
    controls.a.value = 'late';
    work = undefined;
    finish(true);
    assert.equal(await result, true);
    work = Promise.resolve(false);
    assert.equal(await controller.validate(), false);
  });

  for (const [hook, fail] of [
    ['beforeValidate', () => assert.fail('Broken')],
    ['wrapValidator', () => assert.fail('Broken')],
    ['pendingWork', () => Promise.reject(new Error('Broken'))],
  ]) {
    it(`that fail in ${hook} are named, and block the form until they work again`, async ({ mock }) => {
      const logged = mock.method(console, 'error', () => {});
      const { controller } = fakeForm({ a: {} });
      let isBroken = true;
      controller.use({ name: 'moody', [hook]: (given) => (isBroken ? fail() : hook === 'wrapValidator' && given) });
      assert.equal(await controller.validate(), false);
      assert.equal(await controller.validate(), false);
      assert.deepEqual(controller.errors, { '': ['The form could not be checked. Try again.'] });
      assert.match(logged.mock.calls[0].arguments.join(), /"moody".*Broken/);
      isBroken = false;
      assert.deepEqual([await controller.validate(), controller.errors], [true, {}]);
    });
  }
});

describe('reading a form', () => {
  it('gives what the controls hold now, and runs no rule, drops no error and tells nobody', async () => {
    const { controller, controls } = fakeForm({ a: {}, b: {} });
    let runs = 0;
    let batches = 0;
    controller.state.validatorRules.setValidator(() => void runs++);
    await controller.setServerErrors({ a: ['Taken'] });
    await flush();
    controller.subscribe(() => batches++);
    runs = 0;
    controls.a.value = 'set by a script';
    controls.b.disabled = true;
    const fieldCount = controller.state.fields.all.length;

    assert.deepEqual(controller.model, { a: 'set by a script' });
    assert.equal(controller.getValue('a'), 'set by a script');
    assert.deepEqual([controller.dirtyFields, controller.isDirty(), controller.isDirty('none')], [['a'], true, false]);
    await flush();
    assert.deepEqual([runs, batches, controller.errors], [0, 0, { a: ['Taken'] }]);
    assert.equal(controller.state.fields.all.length, fieldCount);
  });
});
