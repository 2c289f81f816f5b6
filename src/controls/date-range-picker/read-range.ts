import { fold } from '../base/text/fold.js';
import { plainDigits } from '../base/text/plain-digits.js';
import type { DayLimits } from '../date-picker/day.js';
import { eraNamedIn } from '../date-picker/eras.js';
import { monthNamedIn } from '../date-picker/month-names.js';
import { readDay } from '../date-picker/read-day.js';
import type { RangeTexts } from './range-value.js';

const LONGEST_TEXT = 120;
const ISO_TIME = /(?<=\d{4}-\d\d-\d\d)[T ]\d\d:[\d:.]+(Z|[+-]\d\d:\d\d)?/g;
/** A dash, a tilde, an arrow, the Chinese or Japanese "to", or a word that stands alone, such as "to" or "bis". */
const RANGE_MARK = /[\p{Pd}−~～→至到]|から|(?<=\s)[\p{L}\p{M}]+(?=\s)/gu;
/** These stand inside dates too, so they part only two that are written in full. */
const ANY_GAP = /[\s/,;]/g;
/** A number or a word. A Thai abbreviation has points inside it. */
const TOKEN = /\d+|[\p{L}\p{M}]+(\.[ก-๎]+)*/gu;

type ReadDay = (text: string) => string;

function splitsAt(marks: RegExpExecArray[], text: string): RangeTexts[] {
  return marks.map(({ 0: mark, index }) => ({ start: text.slice(0, index), end: text.slice(index + mark.length) }));
}

/** Reads two dates that share a month or a year, as in `1–5 March 2026` and `March 1 – 5, 2026`. */
function readShortened({ start, end }: RangeTexts, read: ReadDay): RangeTexts[] {
  const startTokens: string[] = start.match(TOKEN) ?? [];
  const endTokens: string[] = end.match(TOKEN) ?? [];
  if (!/\d/.test(start) || !/\d/.test(end)) return [];
  // Each side borrows as little as it can: the start from the end's tail, and the end from the start's head.
  const firstDay = (texts: string[]): string => texts.reduce((day, text) => day || read(text), '');
  const days = {
    start: firstDay(endTokens.map((_, count) => [start, ...endTokens.slice(endTokens.length - count)].join(' '))),
    end: firstDay(startTokens.map((_, count) => [...startTokens.slice(0, count), end].join(' '))),
  };
  return days.start && days.start < days.end ? [days] : [];
}

/** Reads both days from one text. Gives nothing for a single day, and nothing rather than a guess. */
export function readRange(typed: string, locale: string, { min, max }: DayLimits): RangeTexts | undefined {
  if (typed.trim().length > LONGEST_TEXT) return undefined;
  const text = plainDigits(typed.trim(), locale).replace(ISO_TIME, '');
  // An era that leads the text, as in "平成30年1月1日～31年1月5日", is also that of the second date.
  const era = eraNamedIn(fold(text), locale)?.isRecent ? /^\D*/.exec(text)![0] : '';
  const read: ReadDay = (part) => readDay(/^\s*\d/.test(part) ? era + part : part, locale, min, max);
  // A time of day, such as 10:10:10, would pass for a second date.
  if (text.includes(':') || read(text)) return undefined;

  const isMonth = (word: string): boolean => monthNamedIn(fold(word), locale) > 0;
  const marks = [...text.matchAll(RANGE_MARK)].filter(([mark]) => !isMonth(mark));
  const whole = splitsAt([...marks, ...text.matchAll(ANY_GAP)], text)
    .map(({ start, end }) => ({ start: read(start), end: read(end) }))
    .filter(({ start, end }) => start && end);
  const readings = whole.length ? whole : splitsAt(marks, text).flatMap((halves) => readShortened(halves, read));
  return new Set(readings.map(({ start, end }) => start + end)).size === 1 ? readings[0] : undefined;
}
