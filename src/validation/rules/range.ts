import type { Description } from '../description.js';
import type { Failure, Rule } from '../engine/rule.js';
import {
  compareToLimit,
  dayOf,
  dayPart,
  isDate,
  isIsoDay,
  MILLISECONDS_PER_DAY,
  toNumber,
  toTime,
} from './comparison.js';
import { valueOfOperand } from './other-field.js';

/** One end of a range. */
export interface Limit {
  /** A value, or a function that picks one from the model. */
  at: unknown;
  isExclusive?: boolean;
}

const MESSAGE_KEYS = {
  date: {
    lower: { exclusive: 'laterThan', inclusive: 'earliest' },
    upper: { exclusive: 'earlierThan', inclusive: 'latest' },
  },
  other: {
    lower: { exclusive: 'greaterThan', inclusive: 'min' },
    upper: { exclusive: 'lessThan', inclusive: 'max' },
  },
} as const;

/** A limit as a message should show it. */
function forMessage(limit: unknown): unknown {
  if (isIsoDay(limit) && !Number.isNaN(toTime(limit))) return new Date(limit as string);
  if (limit instanceof Date) return dayOf(limit);
  return typeof limit === 'object' ? '' : limit;
}

/** The message for a value that cannot be compared with a limit. If the value is fine, the limit is at fault. */
function incomparableKey(value: unknown, limit: unknown): Failure['key'] {
  if (typeof limit === 'string') return isDate(limit) ? 'date' : 'text';
  if (isDate(limit)) return Number.isNaN(toTime(value)) ? 'date' : 'refused';
  return Number.isNaN(toNumber(value)) ? 'number' : 'refused';
}

function isInclusiveAndFinite(limit: Limit | undefined, at: unknown): boolean {
  return !limit?.isExclusive && at !== '' && Math.abs(at as number) !== Infinity;
}

/** `side` is 1 on the allowed side of the limit, 0 on the limit itself, and otherwise -1 or NaN. */
function satisfies(limit: Limit | undefined, side: number): boolean {
  return limit?.isExclusive ? side > 0 : side >= 0;
}

function describeLimit(limit: Limit | undefined, end: 'Minimum' | 'Maximum'): Description {
  if (!limit) return {};
  const { at, isExclusive } = limit;
  if (typeof at === 'number') {
    const keyword = isExclusive ? `exclusive${end}` : end.toLowerCase();
    return { type: 'number', [keyword]: Number.isFinite(at) ? at : undefined };
  }
  if (!isDate(at)) return {};
  if (!isIsoDay(at)) return { type: 'string', format: 'date' };
  // The bounds of a date are always inclusive, so an exclusive one moves inwards by a day.
  const oneDayInwards = end === 'Minimum' ? MILLISECONDS_PER_DAY : -MILLISECONDS_PER_DAY;
  const time = toTime(at) + (isExclusive ? oneDayInwards : 0);
  const day = Number.isNaN(time) ? undefined : dayPart(new Date(time).toISOString());
  return { type: 'string', format: 'date', [`format${end}`]: day };
}

function assertLimits(code: string, lower: Limit | undefined, upper: Limit | undefined): void {
  for (const limit of [lower, upper]) {
    if (limit && (limit.at == null || Number.isNaN(limit.at))) {
      throw new TypeError(`${code} needs a limit, but got ${limit.at}.`);
    }
  }
  if (lower && upper && compareToLimit(lower.at, upper.at) > 0) {
    throw new RangeError(`${code} needs min <= max, but got ${lower.at} and ${upper.at}.`);
  }
}

/** Numbers, dates and text between limits. A limit that comes from an empty field sets no limit. */
export function range(code: string, lower: Limit | undefined, upper: Limit | undefined): Rule {
  assertLimits(code, lower, upper);
  return {
    code,
    check(value, { model }): Failure | undefined {
      const min = valueOfOperand(lower?.at, model) ?? '';
      const max = valueOfOperand(upper?.at, model) ?? '';
      const sideOfMin = min === '' ? 1 : compareToLimit(value, min);
      const sideOfMax = max === '' ? 1 : -compareToLimit(value, max);
      const satisfiesMin = satisfies(lower, sideOfMin);
      if (satisfiesMin && satisfies(upper, sideOfMax)) return undefined;

      const failed = satisfiesMin
        ? ({ end: 'upper', at: max, side: sideOfMax, isExclusive: upper?.isExclusive } as const)
        : ({ end: 'lower', at: min, side: sideOfMin, isExclusive: lower?.isExclusive } as const);
      const params = { min: forMessage(min), max: forMessage(max) };
      if (Number.isNaN(failed.side)) return { key: incomparableKey(value, failed.at), params };
      if (isInclusiveAndFinite(lower, min) && isInclusiveAndFinite(upper, max)) return { key: 'between', params };
      const keys = isDate(failed.at) ? MESSAGE_KEYS.date : MESSAGE_KEYS.other;
      const { exclusive, inclusive } = keys[failed.end];
      return { key: failed.isExclusive ? exclusive : inclusive, params };
    },
    description: { ...describeLimit(lower, 'Minimum'), ...describeLimit(upper, 'Maximum') },
  };
}
