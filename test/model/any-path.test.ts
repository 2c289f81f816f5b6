import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { deleteAt, getAt, setAt } from '../../src/model/access.js';
import { clone, isEqual } from '../../src/model/compare.js';
import { formatPath, isWithin, lineage, parsePath, toPath } from '../../src/model/path.js';
import { fuzzing } from '../support/fuzzing.js';

const FUZZ = fuzzing(500);
const key = fc.oneof(
  fc.constantFrom('a', 'é', '名 前', '007', '-1', '1e3', 'constructor', 'prototype', 'toString', 'length'),
  fc.string({ unit: 'binary', minLength: 1 }).filter((text) => !/[.[\]]|^\d+$|^__proto__$/.test(text)),
);
const steps = fc
  .tuple(key, fc.array(fc.oneof(key, fc.nat(10_000)), { maxLength: 31 }))
  .map(([first, rest]) => [first, ...rest]);
const TOKENS = 'a 0 1 01 10001 99999999999999999999 . . [ ] [] __proto__ constructor prototype toString length';
const anyName = fc
  .array(fc.constantFrom(...TOKENS.split(' '), '.a'.repeat(16), '.__proto__.', '[0]'), { maxLength: 12 })
  .map((tokens) => tokens.join(''));

describe('any path', () => {
  it('reads back as its steps, in every spelling', () => {
    const property = fc.property(steps, (given) => {
      const [first, ...rest] = given;
      const spellings = [formatPath(given), given.join('.'), first + rest.map((step) => `[${step}]`).join('')];
      for (const name of spellings) assert.deepEqual([parsePath(name), parsePath(`${name}[]`)], [given, given]);
      const ancestors = lineage(spellings[0]);
      assert.deepEqual(
        ancestors.map(parsePath).reverse(),
        given.map((_, at) => given.slice(0, at + 1)),
      );
      assert.ok(ancestors.every((ancestor) => isWithin(spellings[0], ancestor)));
    });
    fc.assert(property, FUZZ);
  });

  it('holds what is written to it until that is deleted', () => {
    const property = fc.property(steps, fc.string(), (given, value) => {
      const [model, path] = [{}, formatPath(given)];
      setAt(model, path, value);
      const copy = clone(model);
      assert.ok(isEqual(copy, model));
      deleteAt(model, path);
      assert.deepEqual([getAt(copy, path), getAt(model, path)], [value, undefined]);
    });
    fc.assert(property, FUZZ);
  });
});

describe('any text as a name', () => {
  it('has one spelling', () => {
    const property = fc.property(fc.oneof(anyName, fc.string({ unit: 'binary' })), (name) =>
      assert.deepEqual(parsePath(toPath(name)), parsePath(name)),
    );
    fc.assert(property, FUZZ);
  });

  it('is written or refused by name, and changes no built-in', () => {
    const builtIns = [Object, Object.prototype, Array, Array.prototype, Object.prototype.toString];
    const look = () => builtIns.map((each) => Object.entries(Object.getOwnPropertyDescriptors(each)));
    const before = look();
    const property = fc.property(fc.array(anyName), (names) => {
      const model = {};
      for (const name of names) {
        try {
          setAt(model, name, { planted: true });
        } catch (error) {
          assert.match(error.message, /path depth limit of 32|"__proto__" is reserved/);
        }
      }
      for (const name of names) deleteAt(model, name);
      assert.equal(Object.getPrototypeOf(model), Object.prototype);
      assert.deepEqual(look(), before);
    });
    fc.assert(property, FUZZ);
  });
});
