import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { compileFor, evaluate } from './evaluate.js';

describe('a mistake', () => {
  for (const [text, position, message] of [
    ['', 1, 'expected a value but found the end'],
    ['a +', 3, 'expected a value but found the end'],
    ['a b', 3, 'expected an operator but found "b"'],
    ['(a', 2, 'expected ")" but found the end'],
    ['a ? b', 5, 'expected ":" but found the end'],
    ['a = 1', 3, 'write "==" instead of "="'],
    ['a === 1', 3, 'write "==" instead of "==="'],
    ['a and b', 3, 'write "&&" instead of "and"'],
    [`a == 'b`, 6, 'the quote is not closed'],
    ['a == “b”', 6, 'expected a value but found "“"'],
    ['1 + summ(a)', 5, 'there is no function "summ"'],
    ['constructor(a)', 1, 'there is no function "constructor"'],
    [`tags.includes('a')`, 1, 'the method "includes" cannot be called'],
    ['a[b]', 3, 'expected an index but found "b"'],
    ['field(a)', 7, 'expected a name in quotes but found "a"'],
    ['round()', 1, '"round" takes 1 or 2 arguments'],
    ['min()', 1, '"min" takes 1 or more arguments'],
    ['age(a, b)', 1, '"age" takes 1 argument'],
    ['min(a b)', 7, 'expected "," or ")" but found "b"'],
    ['sum(a || b, c)', 1, 'the first argument must be the name of a list'],
  ]) {
    it(`in ${text || 'an empty text'} is named, with its position`, () => {
      assert.throws(() => compileFor(text), { message, position });
    });
  }
});

describe('the limits', () => {
  it('allow 1,000 characters', () => {
    assert.equal(evaluate(`${'1+'.repeat(499)}10`), 509);
    assert.throws(() => compileFor(`${'1+'.repeat(500)}1`), { message: 'it is longer than 1000 characters' });
  });

  for (const [open, close] of [
    ['(', ')'],
    ['+', ''],
    ['round(', ')'],
    ['0 ? 0 : ', ''],
  ]) {
    it(`allow 32 levels of ${open}`, () => {
      const nest = (depth) => `${open.repeat(depth)}1${close.repeat(depth)}`;
      assert.equal(evaluate(nest(32)), 1);
      assert.throws(() => compileFor(nest(33)), { message: 'it is nested more than 32 deep' });
    });
  }
});
