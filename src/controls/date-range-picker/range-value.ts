import { textOf } from '../../element/value-text.js';
import { isRecord } from '../../model/compare.js';
import type { Conversions } from '../base/value/conversions.js';
import { isoDay } from '../date-picker/day.js';

/** Two days as `YYYY-MM-DD`. Both belong to the range. */
export interface DateRange {
  start: string | null;
  end: string | null;
}

export const SIDES = ['start', 'end'] as const;
export type Side = (typeof SIDES)[number];

/** What the control holds for each box: a day as `YYYY-MM-DD`, or whatever is no day, so that it can be shown. */
export type RangeTexts = Readonly<Record<Side, string>>;

export const NO_RANGE: RangeTexts = { start: '', end: '' };

/** Each side's day, or `''`. */
export const daysOf = ({ start, end }: RangeTexts): RangeTexts => ({ start: isoDay(start), end: isoDay(end) });

/** Reads `start/end`, of which one may be left out. Any other text is kept whole, in the first box. */
export function fromInterval(text: string): RangeTexts {
  const halves = text.split('/');
  return halves.length === 2 ? { start: halves[0].trim(), end: halves[1].trim() } : { start: text, end: '' };
}

export function toDateRange(texts: RangeTexts): DateRange | null {
  const { start, end } = daysOf(texts);
  return start || end ? { start: start || null, end: end || null } : null;
}

export function toRangeTexts(value: unknown): RangeTexts {
  return isRecord(value) ? { start: textOf(value.start), end: textOf(value.end) } : fromInterval(textOf(value));
}

export const rangeConversions: Conversions<RangeTexts> = {
  toModel: toDateRange,
  fromModel: toRangeTexts,
  toEntries: daysOf,
  // A text box cannot hold a line break.
  toState: ({ start, end }) => `${start}\n${end}`,
  fromState(text) {
    const [start, end] = text.split('\n');
    return text.includes('\n') ? { start, end } : fromInterval(text);
  },
};
