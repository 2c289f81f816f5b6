import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { FormController } from '../../src/controller/form-controller.js';
import { deferred, settled } from '../support/waiting.js';
import { fakeForm } from './fake-form.js';

function heldForm() {
  const calls = [];
  const asyncValidator = (value) => calls[calls.push(Object.assign(deferred(), { value })) - 1].promise;
  return { ...fakeForm({ a: { asyncValidator }, b: { required: true } }), calls };
}

describe('findings', () => {
  it('are kept by source, in order, so that one source never erases another’s', async () => {
    const { controller, controls } = fakeForm({ a: { required: true } });
    const [first, second] = [controller.createMessageStore(), controller.createMessageStore()];
    await controller.setServerErrors({ a: ['Server'] });
    first.add('a', 'First');
    second.add('a', 'Second');
    controller.state.validatorRules.setValidator(({ a }) => ({ a: a ? null : 'Validator' }));
    assert.deepEqual(controller.getFieldErrors('a'), ['First', 'Second', 'Server']);
    await controller.validate();
    assert.deepEqual(controller.errors, { a: ['Validator', 'Required', 'First', 'Second', 'Server'] });
    first.clear('a');
    controls.a.type('x');
    assert.deepEqual([controller.errors, controller.isValid], [{ a: ['Second'] }, false]);
    second.dispose();
    second.add('a', 'Too late');
    assert.deepEqual([controller.hasError('a'), controller.isValid], [false, true]);
  });

  it('block before they are shown, and after clearErrors has hidden them', async () => {
    const { controller } = fakeForm({ a: { required: true } });
    assert.deepEqual([controller.isValid, controller.errors], [false, {}]);
    await controller.validate();
    controller.clearErrors();
    assert.deepEqual([controller.isValid, controller.errors], [false, {}]);
  });

  it('about an item go to the control that holds the list', async () => {
    const { controller } = fakeForm({ tags: {} });
    controller.state.validatorRules.setValidator(() => ({ 'tags.1': 'Too long', id: 'Missing' }));
    await controller.validate();
    assert.deepEqual(controller.errors, { tags: ['Too long'], id: ['Missing'] });
  });
});

describe('validate', () => {
  it('settles overlapping calls with the answer for the latest value', async () => {
    const { controller, controls, calls } = heldForm();
    controls.b.type('x');
    const early = controller.validate();
    controls.a.type('new');
    const late = controller.validateField('a');
    calls[0].resolve();
    await settled();
    calls[1].resolve('Taken');
    assert.deepEqual([await early, await late, calls.map(({ value }) => value)], [false, false, ['', 'new']]);
  });

  it('of one field shows and answers for that field alone', async () => {
    const { controller, calls } = heldForm();
    const result = controller.validateField('a');
    calls[0].resolve();
    assert.deepEqual([await result, controller.errors], [true, {}]);
    assert.deepEqual([await controller.validateField('b'), calls.length], [false, 1]);
  });
});

describe('values', () => {
  it('are dirty while they differ from the initial ones, or are marked', () => {
    const { controller, controls } = fakeForm({ 'address.street': {}, name: {} });
    controller.model = { id: 1, address: { street: 'Elm' } };
    controls['address.street'].type('Oak');
    assert.deepEqual([controller.isDirty('address'), controller.isDirty('name')], [true, false]);
    controls['address.street'].type('Elm');
    assert.equal(controller.isDirty(), false);
    controller.markDirty('name');
    controller.setValue('id', 2);
    assert.deepEqual(controller.dirtyFields, ['name', 'id']);
    controller.reset();
    assert.deepEqual([controller.dirtyFields, controller.getValue('id')], [[], 1]);
  });

  it('can be set for a whole object, and are checked again', async () => {
    const { controller, controls } = fakeForm({ 'address.street': { required: true } });
    await controller.validate();
    controller.setValue('address', { street: 'Elm', floor: 2 });
    assert.deepEqual([controls['address.street'].value, controller.errors], ['Elm', {}]);
    assert.deepEqual(controller.getValue('address'), { street: 'Elm', floor: 2 });
  });

  it('set by a script count as an edit after notifyFieldChanged', () => {
    const { controller, controls } = fakeForm({ a: { validateOn: 'change' } });
    controller.state.validatorRules.setValidator(({ a }) => ({ a: a && 'Wrong' }));
    controls.a.value = 'x';
    controller.notifyFieldChanged('a');
    assert.deepEqual(controller.errors, { a: ['Wrong'] });
  });

  it('are copies, both in and out', () => {
    const controller = new FormController();
    const given = { tags: ['a'] };
    controller.model = given;
    controller.setValue('tags[1]', 'b');
    controller.model.tags.push('c');
    assert.deepEqual([given, controller.model], [{ tags: ['a'] }, { tags: ['a', 'b'] }]);
    assert.throws(() => (controller.model = '{}'), /must be an object/);
  });

  it('keep their class through a disabled spell', () => {
    class Address {
      street = 'Elm';
    }
    const { controller, controls } = fakeForm({ 'address.street': {} });
    controller.model = { address: new Address() };
    controls['address.street'].disabled = true;
    assert.deepEqual(controller.model, {});
    controls['address.street'].disabled = false;
    assert.deepEqual(controller.model, { address: new Address() });
  });
});

describe('subscribers', () => {
  it('hear once of each batch, of their own field only, and not of their own reading', async () => {
    const { controller, controls } = fakeForm({ 'a.x': { required: true }, b: {} });
    await settled();
    const heard = [];
    const stop = controller.subscribe(() => heard.push(['all', controller.isValid, controller.model.b]));
    controller.subscribe(() => heard.push('a'), 'a');
    controls.b.type('1');
    controls.b.type('2');
    await settled();
    stop();
    controls['a.x'].type('1');
    await settled();
    assert.deepEqual(heard, [['all', false, '2'], 'a']);
  });
});
