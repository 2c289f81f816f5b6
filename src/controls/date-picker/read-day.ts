import { plainDigits } from '../base/text/plain-digits.js';
import { fold } from '../base/text/fold.js';
import { dayParts, NUMERIC } from './day-format.js';
import { dayFrom, daysBetween, type DayLimits } from './day.js';
import { eraNamedIn, GREGORIAN, localEra, SOLAR_HIJRI } from './eras.js';
import { monthNamedIn } from './month-names.js';
import { range } from './range.js';
import { dayOfYear, type YearContext } from './read-year.js';
import { withoutWeekday } from './weekday-names.js';

/** No language takes this many characters for a date. */
const LONGEST_TEXT = 100;
const ISO_ORDER = ['year', 'month', 'day'];
const DAY_FIRST = ['day', 'month', 'year'];
/** The first number is too long for a day or a month, or is called a year. */
const YEAR_FIRST = /^\D*(\d{3}|\d+ ?[年년])/;
/** Where a short year at the start is the custom. Other locales that Intl writes year first also put the day first. */
const SHORT_YEAR_FIRST = /^(eu|hu|ja|ko|lt|mn|sv|yue|zh)\b/;

/** The order in which a locale writes the year, the month and the day. */
function orderOf(locale: string, style = NUMERIC): string[] {
  return dayParts('2000-01-01', locale, style)
    .map(({ type }): string => type)
    .filter((type) => ISO_ORDER.includes(type));
}

/** The orders that three numbers may be in. Swedish and Persian put the year first, but people also put it last. */
function ordersFor(text: string, locale: string): string[][] {
  if (YEAR_FIRST.test(text)) return [ISO_ORDER];
  // Vietnamese names a month by its number, which would pass for the day if it came first.
  if (/^th(an)?g/.test(text)) return [];
  if (/^(fa|sv)\b/.test(locale) && /\d{4}/.test(text)) return [DAY_FIRST];
  if (!/^sv\b/.test(locale) || !/\d[/.] ?\d/.test(text)) return [orderOf(locale)];
  // "15/1-26" is the traditional form. "15/1/26" could be either.
  return /\/\d+[ -]/.test(text) ? [DAY_FIRST] : [DAY_FIRST, ISO_ORDER];
}

/** Whether the first number would be taken for a short year, but may be the day, as in the Canadian "25/12/26". */
function mayBeDayFirst(numbers: string[], locale: string): boolean {
  const [, first, last] = /^(\d\d)(?: \d+ |\d\d)(\d\d)$/.exec(numbers.join(' ')) ?? [];
  return (
    first !== last && +first > 0 && +first <= 31 && !SHORT_YEAR_FIRST.test(locale) && orderOf(locale)[0] === 'year'
  );
}

/** The day that these numbers give in this order, or `''`. */
function readFields(fields: string[], order: string[], context: YearContext): string {
  if (fields.length !== order.length) return '';
  const [year, month, date] = ISO_ORDER.map((type) => fields[order.indexOf(type)]);
  return month.length > 2 || date.length > 2 ? '' : dayOfYear(year, +month, +date, context);
}

/** The day that all readings agree on, or `''`. */
function onlyDay(readings: string[]): string {
  const days = [...new Set(readings)].filter(Boolean);
  return days.length === 1 ? days[0] : '';
}

/** Reads digits with nothing between them, as from a number pad. Eight may be in the locale's order or in ISO order. */
function readDigits(digits: string, localOrder: string[], context: YearContext): string {
  const hasFullYear = digits.length === 8;
  const orders = hasFullYear ? [localOrder, ISO_ORDER] : [localOrder];
  // A year of Taiwan's era has three digits.
  const year = hasFullYear ? '([1-9]...)' : '(...?)';
  const readings = orders.map((order) => {
    const groups = order.map((type) => (type === 'year' ? year : '(..)'));
    const [, ...fields] = new RegExp(`^${groups.join('')}$`).exec(digits) ?? [];
    return readFields(fields, order, context);
  });
  return onlyDay(readings);
}

/** Reads a day of the month and a year that stand with the name of a month. */
function readWithMonth(numbers: string[], month: number, locale: string, context: YearContext): string {
  let { named } = context;
  if (context.local === SOLAR_HIJRI) {
    // The name tells which of the two calendars is meant, and the year must agree with it.
    const era = month > 12 ? SOLAR_HIJRI : GREGORIAN;
    named ??= numbers.some((number) => SOLAR_HIJRI.years.test(number)) ? SOLAR_HIJRI : era;
    if (named !== era) return '';
  }
  const fullYearAt = numbers.findIndex(({ length }) => length === 4);
  const written = orderOf(locale, { dateStyle: 'long' }).filter((type) => type !== 'month');
  const isYearFirst = fullYearAt < 0 ? written[0] === 'year' : fullYearAt === 0;
  const order = isYearFirst ? ['year', 'day', 'month'] : ['day', 'year', 'month'];
  return readFields([...numbers, `${month % 12 || 12}`], order, { ...context, named });
}

function readDate(withEra: string, locale: string, limits: DayLimits): string {
  const named = eraNamedIn(withEra, locale);
  const context = { ...limits, named, local: localEra(locale) };
  // The first year of an era has a name in place of its number.
  const text = named ? withEra.replace(named.mark!, ' ').replace('元年', '1年') : withEra;
  const numbers: string[] = text.match(/\d+/g) ?? [];
  const month = monthNamedIn(text, locale);
  if (Number.isNaN(month)) return '';
  if (month) return readWithMonth(numbers, month, locale, context);
  if (mayBeDayFirst(numbers, locale)) return '';
  if (numbers.length === 1) return readDigits(numbers[0], orderOf(locale), context);
  const orders = named?.isRecent ? [ISO_ORDER] : ordersFor(text, locale);
  return onlyDay(orders.map((order) => readFields(numbers, order, context)));
}

/** A weekday must be the date's own, or there is no telling which of the two was meant. */
function readDateWithWeekday(text: string, locale: string, limits: DayLimits): string {
  const week = range(1, 7).map((date) => dayFrom(2000, 1, date));
  const days = week.flatMap((sample) =>
    withoutWeekday(text, sample, locale)
      .map((rest) => readDate(rest.trim(), locale, limits))
      .filter((day) => day && daysBetween(sample, day) % 7 === 0),
  );
  return onlyDay(days);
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
