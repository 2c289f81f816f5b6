import { add, divide, multiply, remainder } from './decimal.js';
import { compare, equals, isTrue, toNumber } from './values.js';

/** Works out part of an expression. `frames` holds the model, then the rows and list items around that part. */
export type Run = (frames: unknown[]) => unknown;

type Combine = (left: Run, right: Run) => Run;

function onValues(operate: (a: unknown, b: unknown) => unknown): Combine {
  return (left, right) => (frames) => operate(left(frames), right(frames));
}

function onNumbers(operate: (a: number, b: number) => number | null): Combine {
  return onValues((a, b) => operate(toNumber(a), toNumber(b)));
}

/** Gives the left value if its truth is `decisive`, and only otherwise works out the right one. */
function shortCircuit(decisive: boolean): Combine {
  return (left, right) => (frames) => {
    const value = left(frames);
    return isTrue(value) === decisive ? value : right(frames);
  };
}

/** The operators that stand between two values, from those that bind least to those that bind most. */
export const OPERATORS: Record<string, Combine>[] = [
  { '||': shortCircuit(true) },
  { '&&': shortCircuit(false) },
  { '==': onValues(equals), '!=': onValues((a, b) => !equals(a, b)) },
  {
    '<': onValues((a, b) => compare(a, b) < 0),
    '<=': onValues((a, b) => compare(a, b) <= 0),
    '>': onValues((a, b) => compare(a, b) > 0),
    '>=': onValues((a, b) => compare(a, b) >= 0),
  },
  { '+': onNumbers(add), '-': onNumbers((a, b) => add(a, -b)) },
  {
    '*': onNumbers(multiply),
    '/': onNumbers((a, b) => (b === 0 ? null : divide(a, b))),
    '%': onNumbers((a, b) => (b === 0 ? null : remainder(a, b))),
  },
];

/** The operators that stand before a value. */
export const PREFIXES: Record<string, (value: unknown) => unknown> = {
  '!': (value) => !isTrue(value),
  '-': (value) => -toNumber(value),
  '+': toNumber,
};
