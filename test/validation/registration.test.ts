import assert from 'node:assert/strict';
import { afterEach, describe, it } from 'node:test';
import {
  createValidator,
  provideServices,
  registerValidator,
  setValidatorFactory,
  validate,
} from '../../src/entries/validation.js';
import { registryListeners } from '../../src/validation/open-session.js';

const needs = (path) => createValidator((v) => v.ruleFor(path).notEmpty());
const pathsOf = async (...given) => Object.keys((await validate(...given)).errors);

describe('finding a validator', () => {
  afterEach(() => {
    setValidatorFactory(undefined);
    provideServices(undefined);
  });

  it('goes by name, and tells forms when the name arrives', async (t) => {
    const outer = createValidator((v) => v.ruleFor('inner').setValidator('late'));
    await assert.rejects(validate('late', {}), /No validator is registered as "late"/);
    const listener = t.mock.fn();
    registryListeners.add(listener);
    registerValidator('late', needs('a'));
    assert.equal(listener.mock.callCount(), 1);
    assert.deepEqual(await pathsOf('late', {}), ['a']);
    assert.deepEqual(await pathsOf(outer, { inner: {} }), ['inner.a']);
  });

  it('goes by class, for subclasses and nested models too', async () => {
    class Pet {}
    class Dog extends Pet {}
    class Fish extends Pet {}
    registerValidator(Pet, needs('name'));
    registerValidator(Fish, () => ({ tank: 'Too small.' }));
    assert.deepEqual(await pathsOf(undefined, new Dog()), ['name']);
    assert.deepEqual(await pathsOf(Dog, {}), ['name']);
    const owner = createValidator((v) => v.ruleFor('pets').setValidator());
    assert.deepEqual(await pathsOf(owner, { pets: [new Dog(), new Fish()] }), ['pets[0].name', 'pets[1].tank']);
  });

  it('asks a factory first', async () => {
    registerValidator('one', needs('registered'));
    registerValidator('two', needs('registered'));
    const injected = needs('injected');
    setValidatorFactory((key) => (key === 'one' ? injected : undefined));
    assert.deepEqual([await pathsOf('one', {}), await pathsOf('two', {})], [['injected'], ['registered']]);
  });

  it('gives rules their services', async () => {
    const validator = createValidator((v) => v.ruleFor('a').must((_, __, { services }) => services.get('open')));
    await assert.rejects(validate(validator, {}), /provideServices/);
    provideServices(new Map([['open', true]]));
    assert.deepEqual(await pathsOf(validator, {}), []);
    assert.deepEqual(await pathsOf(validator, {}, { services: new Map() }), ['a']);
    assert.deepEqual(await pathsOf((_, { services }) => ({ b: services.get('open') && 'B' }), {}), ['b']);
  });
});
