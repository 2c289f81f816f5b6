import { age, days, today } from './dates.js';
import { add, round } from './decimal.js';
import { compare, equals, isMissing, isTrue, toList, toNumber, toText } from './values.js';

type Definition = [fewestArguments: number, mostArguments: number, call: (...values: unknown[]) => unknown];

function withoutBlanks(values: unknown[]): unknown[] {
  return values.filter((value) => !isMissing(value));
}

/** The least (-1) or greatest (1) of some values and lists. NaN if they cannot be compared. */
function extreme(direction: number, values: unknown[]): unknown {
  const candidates = withoutBlanks(values.flat());
  let [best] = candidates;
  for (const candidate of candidates) {
    const lead = compare(candidate, best) * direction;
    if (isNaN(lead)) return NaN;
    if (lead > 0) best = candidate;
  }
  return best === undefined || isNaN(toNumber(best)) ? best : toNumber(best);
}

/**
 * `sum` and `count` are given the list and, if there is a second argument, a list of its results for each item.
 * `field` is not here, since the parser reads it as a name.
 */
export const FUNCTIONS: Record<string, Definition> = {
  sum: [1, 2, (list, results = list) => toList(results).reduce<number>((sum, item) => add(sum, toNumber(item)), 0)],
  count: [1, 2, (list, results) => (results ? toList(results).filter(isTrue) : toList(list)).length],
  min: [1, Infinity, (...values) => extreme(-1, values)],
  max: [1, Infinity, (...values) => extreme(1, values)],
  round: [1, 2, (number, digits) => round(toNumber(number), Math.trunc(toNumber(digits)))],
  includes: [2, 2, (list, value) => toList(list).some((item) => equals(item, value))],
  empty: [1, 1, (value) => isMissing(value) || value === false],
  concat: [
    1,
    Infinity,
    (...values) =>
      values.map((value) => (Array.isArray(value) ? withoutBlanks(value) : [value]).map(toText).join(', ')).join(''),
  ],
  today: [0, 0, today],
  days: [2, 2, days],
  age: [1, 1, age],
};
