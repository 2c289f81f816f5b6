import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { ExpressionError } from '../../src/expressions/expression-error.js';
import { fuzzing } from '../support/fuzzing.js';
import { compileFor, evaluate } from './evaluate.js';

const PIECES =
  `a b a.b [0] [ ] . , ( ) ) ? : ! - + * / % == != < >= && || = ' " 'x' \\ 1 .5 1e999 true null 😀 __proto__
  sum( count( min( round( includes( concat( days( age( today( empty( field( field('a')`.split(/\s+/);

describe('the parser', () => {
  it('compiles any text or throws an ExpressionError with a position inside it', () => {
    const pieces = fc.array(fc.constantFrom(...PIECES), { maxLength: 12 }).map((parts) => parts.join(''));
    const property = fc.property(fc.oneof(pieces, fc.string({ unit: 'binary' })), (text) => {
      try {
        compileFor(text);
      } catch (error) {
        assert.ok(error instanceof ExpressionError, error);
        assert.ok(error.position >= 1 && error.position <= Math.max(text.length, 1));
      }
    });
    fc.assert(property, fuzzing(5000));
  });
});

describe('the evaluator', () => {
  it('never throws, and gives no NaN, Infinity, -0 or undefined, whatever the model holds', () => {
    const texts = fc.constantFrom(
      ...['+', '-', '*', '/', '%', '==', '<'].map((operator) => `a ${operator} b`),
      ...['sum', 'count', 'min', 'max', 'round', 'includes', 'concat', 'days'].map((name) => `${name}(a, b)`),
      ...['sum(a)', 'age(a)', '-a', 'a.length', 'a[0].b'],
    );
    const value = fc.anything({ withDate: true, withBigInt: true, withNullPrototype: true, withSparseArray: true });
    const property = fc.property(texts, value, value, (text, a, b) => {
      const result = evaluate(text, { a, b });
      assert.ok(![NaN, Infinity, -Infinity, -0, undefined].some((wrong) => Object.is(result, wrong)));
    });
    fc.assert(property, fuzzing(3000));
  });

  it('agrees with JavaScript on whole numbers, truth and the order of operators', () => {
    const join = (...parts) => fc.tuple(...parts).map((texts) => texts.join(' '));
    const operator = fc.constantFrom('+', '-', '*', '<', '<=', '>', '>=', '==', '!=', '&&', '||');
    const { expression } = fc.letrec((tie) => ({
      expression: fc.oneof(
        { maxDepth: 4, depthSize: 'max' },
        fc.constantFrom('a', 'b', 'c.d', '0', '1', '2', '7', 'true', 'false'),
        join(tie('expression'), operator, tie('expression')),
        join(tie('expression'), fc.constantFrom('% 3', '% 5')),
        join(fc.constantFrom('!', '-', '+'), tie('expression')),
        join(fc.constant('('), tie('expression'), fc.constant(')')),
        join(tie('expression'), fc.constant('?'), tie('expression'), fc.constant(':'), tie('expression')),
      ),
    }));
    const small = fc.integer({ min: -7, max: 7 });
    const property = fc.property(expression, small, small, small, (text, a, b, d) => {
      const expected = new Function('a', 'b', 'c', `return ${text}`)(a, b, { d });
      assert.equal(evaluate(text, { a, b, c: { d } }), expected === 0 ? 0 : expected);
    });
    fc.assert(property, fuzzing(3000));
  });
});

describe('money', () => {
  const cents = fc.bigInt({ min: -(10n ** 9n), max: 10n ** 9n });
  const decimal = (whole, digits) => Number(`${whole}e-${digits}`);

  it('adds, subtracts, multiplies and leaves remainders as BigInt does', () => {
    const property = fc.property(cents, fc.bigInt({ min: 1n, max: 10n ** 6n }), (a, b) => {
      const model = { a: decimal(a, 2), b: `${decimal(b, 2)}` };
      assert.equal(evaluate('a + b', model), decimal(a + b, 2));
      assert.equal(evaluate('a - b', model), decimal(a - b, 2));
      assert.equal(evaluate('a * b', model), decimal(a * b, 4));
      assert.equal(evaluate('a % b', model), decimal(a % b, 2));
    });
    fc.assert(property, fuzzing(2000));
  });

  it('sums rows and rounds their tax as BigInt does', () => {
    const row = fc.tuple(fc.bigInt({ min: 0n, max: 10n ** 6n }), fc.bigInt({ min: 0n, max: 20n }));
    const rows = fc.array(row, { maxLength: 500, size: 'max' });
    const property = fc.property(rows, fc.bigInt({ min: 0n, max: 300n }), (given, perMille) => {
      const lines = given.map(([price, qty]) => ({ price: decimal(price, 2), qty: Number(qty) }));
      const model = { lines, rate: decimal(perMille, 3) };
      const net = given.reduce((sum, [price, qty]) => sum + price * qty, 0n);
      assert.equal(evaluate('sum(lines, price * qty)', model), decimal(net, 2));
      assert.equal(
        evaluate('round(sum(lines, price * qty) * rate, 2)', model),
        decimal((net * perMille + 500n) / 1000n, 2),
      );
    });
    fc.assert(property, fuzzing(200));
  });
});
