import { plainDigits } from '../base/text/plain-digits.js';
import { fold } from '../base/text/fold.js';
import { dayParts, formatDay, NUMERIC } from './day-format.js';
import { dayFrom, daysBetween, partsOf, realDay, today, type DayLimits } from './day.js';
import { range } from './range.js';
import { withoutWeekday } from './weekday-names.js';

/** A two-digit year is at most this far ahead, unless the limits say otherwise. */
const YEARS_AHEAD = 20;
/** No language takes this many characters for a date. */
const LONGEST_TEXT = 100;
const ISO_ORDER = ['year', 'month', 'day'];
const MONTH_STYLES: Intl.DateTimeFormatOptions[] = [
  { dateStyle: 'long' },
  { month: 'long' },
  { month: 'short' },
  NUMERIC,
];

const wordsIn = (text: string): string[] => fold(text).match(/[\p{L}\p{M}]+/gu) ?? [];

/**
 * The month that some words name, from 1 to 12. It is 0 if they are only such as the locale writes in any date, and NaN
 * if they fit no month or several.
 */
function monthNamed(words: string[], locale: string): number {
  if (!words.length) return 0;
  const wordsByMonth = range(1, 12).map((month) =>
    MONTH_STYLES.flatMap((style) => wordsIn(formatDay(dayFrom(2000, month, 2), locale, style))),
  );
  const names = words.filter((word) => !wordsByMonth.every((known) => known.includes(word)));
  if (!names.length) return 0;
  const fits = wordsByMonth.map((known) => names.every((name) => known.some((word) => word.startsWith(name))));
  return fits.filter(Boolean).length === 1 ? fits.indexOf(true) + 1 : NaN;
}

/** The order in which a locale writes the year, the month and the day. */
function orderOf(locale: string): string[] {
  return dayParts('2000-01-01', locale, NUMERIC)
    .map(({ type }): string => type)
    .filter((type) => ISO_ORDER.includes(type));
}

/** The day that these numbers give in this order, or `''`. */
function readFields(fields: string[], order: string[], { min, max }: DayLimits): string {
  if (fields.length !== order.length) return '';
  const [year, month, date] = ISO_ORDER.map((type) => fields[order.indexOf(type)]);
  if (month.length > 2 || date.length > 2) return '';
  if (year.length === 4) return realDay(+year, +month, +date);
  if (year.length !== 2) return '';
  const [thisYear] = partsOf(today());
  const latestYear = thisYear + YEARS_AHEAD;
  const likeliestYear = latestYear - ((latestYear - +year) % 100);
  const days = [0, -100, 100].map((shift) => realDay(likeliestYear + shift, +month, +date));
  return days.find((day) => day >= min && day <= max) ?? days[0];
}

/** Reads digits with nothing between them, as from a number pad. Eight may be in the locale's order or in ISO order. */
function readDigits(digits: string, localOrder: string[], limits: DayLimits): string {
  const hasFullYear = digits.length === 8;
  const orders = hasFullYear ? [localOrder, ISO_ORDER] : [localOrder];
  const readings = orders.map((order) => {
    const groups = order.map((type) => (type === 'year' && hasFullYear ? '([1-9]...)' : '(..)'));
    const [, ...fields] = new RegExp(`^${groups.join('')}$`).exec(digits) ?? [];
    return readFields(fields, order, limits);
  });
  const days = [...new Set(readings)].filter(Boolean);
  return days.length === 1 ? days[0] : '';
}

function readDate(text: string, locale: string, limits: DayLimits): string {
  const numbers: string[] = text.match(/\d+/g) ?? [];
  const withoutOrdinal = text.replace(/(\d)(st|nd|rd|th|er)\b/, '$1');
  const namedMonth = monthNamed(wordsIn(withoutOrdinal), locale);
  if (Number.isNaN(namedMonth)) return '';

  const order = numbers[0]?.length === 4 ? ISO_ORDER : orderOf(locale);
  if (!namedMonth) {
    return numbers.length === 1 ? readDigits(numbers[0], orderOf(locale), limits) : readFields(numbers, order, limits);
  }
  const isYearLast = numbers[0]?.length !== 4 && numbers[1]?.length === 4;
  const numberOrder = isYearLast ? ['day', 'year'] : order.filter((type) => type !== 'month');
  return readFields([...numbers, `${namedMonth}`], [...numberOrder, 'month'], limits);
}

/** A weekday must be the date's own, or there is no telling which of the two was meant. */
function readDateWithWeekday(text: string, locale: string, limits: DayLimits): string {
  const week = range(1, 7).map((date) => dayFrom(2000, 1, date));
  const days = week.flatMap((sample) =>
    withoutWeekday(text, sample, locale)
      .map((rest) => readDate(rest, locale, limits))
      .filter((day) => day && daysBetween(sample, day) % 7 === 0),
  );
  return new Set(days).size === 1 ? days[0] : '';
}

/** Reads a day typed in the locale's order or with a four-digit year first. Gives `''` rather than a guess. */
export function readDay(typed: string, locale: string, min: string, max: string): string {
  if (typed.trim().length > LONGEST_TEXT) return '';
  const limits = { min, max };
  // A pasted timestamp's day is taken as it is written.
  const text = fold(plainDigits(typed, locale)).replace(/^(\d{4}-\d\d-\d\d)t\d\d:.*/, '$1');
  const day = readDate(text, locale, limits);
  return day || !/\p{L}/u.test(text) ? day : readDateWithWeekday(text, locale, limits);
}
