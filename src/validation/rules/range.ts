import type { Description } from '../description.js';
import type { Rule } from '../engine/rule.js';
import type { Failure } from '../engine/to-finding.js';
import { valueOfOperand } from './other-field.js';

export type Comparable = number | bigint | string | Date;

/** One end of a range: a value, or a function that picks one from the model. */
export interface Limit {
  at: unknown;
  isExclusive?: boolean;
}

const DAY = /^\d{4}-\d\d-\d\d$/;
const MOMENT = /^\d{4}-\d\d-\d\d(T|$)/;

/** A text input gives even a number as text. */
export function toNumber(value: unknown): number | bigint {
  if (typeof value === 'bigint') return value;
  const number = typeof value === 'string' && /^[+-]?(\d+(\.\d*)?|\.\d+)$/.test(value.trim()) ? +value : value;
  return Number.isFinite(number) ? (number as number) : NaN;
}

function toTime(value: unknown): number {
  if (value instanceof Date) return +value;
  if (typeof value !== 'string' || !MOMENT.test(value)) return NaN;
  // Date.parse turns 30 February into a day in March.
  const day = value.slice(0, 10);
  return new Date(day).getUTCDate() === +day.slice(8) ? Date.parse(value) : NaN;
}

/** A day is its midnight in UTC. Any other instant means the day where it was made. */
function dayOf(date: Date): Date {
  return +date % 86_400_000 ? new Date(Date.UTC(date.getFullYear(), date.getMonth(), date.getDate())) : date;
}

function isDate(value: unknown): boolean {
  return value instanceof Date || (typeof value === 'string' && MOMENT.test(value));
}

function sign(a: Comparable, b: Comparable): number {
  return a < b ? -1 : a > b ? 1 : a <= b ? 0 : NaN;
}

/** How a value stands to a limit, or NaN when it is not of the limit's kind. */
function order(value: unknown, limit: unknown): number {
  if (typeof limit === 'number' || typeof limit === 'bigint') return sign(toNumber(value), limit);
  // A day has no time, so it stands against the limit's own day, which is the one that the message names.
  if (limit instanceof Date && typeof value === 'string' && DAY.test(value)) limit = dayOf(limit);
  if (isDate(limit)) return sign(toTime(value), toTime(limit));
  if (typeof value === 'number') return sign(value, toNumber(limit));
  return typeof value === 'string' && typeof limit === 'string' ? sign(value, limit) : NaN;
}

/** A limit as a message should show it. */
function shown(limit: unknown): unknown {
  if (typeof limit === 'string') return DAY.test(limit) && toTime(limit) + 1 ? new Date(limit) : limit;
  return limit instanceof Date ? dayOf(limit) : typeof limit === 'object' ? '' : limit;
}

function wrongKind(value: unknown, limit: unknown): Failure['key'] {
  const isReadable = isDate(limit) ? !Number.isNaN(toTime(value)) : !Number.isNaN(toNumber(value));
  if (isReadable && typeof limit !== 'string') return 'refused';
  return isDate(limit) ? 'date' : typeof limit === 'string' ? 'text' : 'number';
}

function describeLimit(limit: Limit | undefined, end: 'Minimum' | 'Maximum'): Description {
  const at = limit?.at;
  if (typeof at === 'number') {
    const key = limit!.isExclusive ? `exclusive${end}` : end.toLowerCase();
    return { type: 'number', [key]: Number.isFinite(at) ? at : undefined };
  }
  if (typeof at !== 'string' || !DAY.test(at)) return isDate(at) ? { type: 'string', format: 'date' } : {};
  const inward = limit!.isExclusive ? (end === 'Minimum' ? 1 : -1) * 86_400_000 : 0;
  return { type: 'string', format: 'date', [`format${end}`]: new Date(toTime(at) + inward).toJSON()?.slice(0, 10) };
}

/** Numbers, dates and text between limits. A limit that comes from an empty field sets no limit. */
export function range(code: string, lower: Limit | undefined, upper: Limit | undefined): Rule {
  for (const limit of [lower, upper]) {
    if (limit && (limit.at == null || Number.isNaN(limit.at)))
      throw new TypeError(`${code} needs a limit, but got ${limit.at}.`);
  }
  if (lower && upper && order(lower.at, upper.at) > 0) {
    throw new RangeError(`${code} needs min <= max, but got ${lower.at} and ${upper.at}.`);
  }
  return {
    code,
    check(value, { model }): Failure | undefined {
      const min = valueOfOperand(lower?.at, model) ?? '';
      const max = valueOfOperand(upper?.at, model) ?? '';
      const above = min === '' ? 1 : order(value, min);
      const below = max === '' ? 1 : -order(value, max);
      const isAbove = above >= (lower?.isExclusive ? 1 : 0);
      if (isAbove && below >= (upper?.isExclusive ? 1 : 0)) return undefined;

      const params = { min: shown(min), max: shown(max) };
      const limit = isAbove ? max : min;
      if (Number.isNaN(isAbove ? below : above)) return { key: wrongKind(value, limit), params };
      const isClosed = (end: Limit | undefined, at: unknown): boolean =>
        !end?.isExclusive && at !== '' && Math.abs(at as number) !== Infinity;
      if (isClosed(lower, min) && isClosed(upper, max)) return { key: 'between', params };
      const [open, closed] = KEYS[isDate(limit) ? 'date' : 'other'][isAbove ? 'upper' : 'lower'];
      return { key: (isAbove ? upper : lower)!.isExclusive ? open : closed, params };
    },
    description: { ...describeLimit(lower, 'Minimum'), ...describeLimit(upper, 'Maximum') },
  };
}

const KEYS = {
  date: { lower: ['laterThan', 'earliest'], upper: ['earlierThan', 'latest'] },
  other: { lower: ['greaterThan', 'min'], upper: ['lessThan', 'max'] },
} as const;
