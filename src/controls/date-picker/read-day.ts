import { plainDigits } from '../base/text/plain-digits.js';
import { fold } from '../base/text/fold.js';
import { dayParts, formatDay, NUMERIC } from './day-format.js';
import { dayFrom, partsOf, realDay, today } from './day.js';

/** A two-digit year is at most this far ahead, unless the limits say otherwise. */
const YEARS_AHEAD = 20;
const ISO_ORDER = ['year', 'month', 'day'];

const wordsIn = (text: string): string[] => fold(text).match(/[\p{L}\p{M}]+/gu) ?? [];

/** The month that some words name, 0 if they are only such as the locale writes in any date, else NaN. */
function monthNamed(words: string[], locale: string): number {
  if (!words.length) return 0;
  const written = Array.from({ length: 12 }, (_, index) =>
    [{ dateStyle: 'long' } as const, { month: 'long' } as const, { month: 'short' } as const, NUMERIC].flatMap(
      (style) => wordsIn(formatDay(dayFrom(2000, index + 1, 2), locale, style)),
    ),
  );
  const names = words.filter((word) => !written.every((known) => known.includes(word)));
  if (!names.length) return 0;
  const fits = written.map((known) => names.every((name) => known.some((word) => word.startsWith(name))));
  return fits.filter(Boolean).length === 1 ? fits.indexOf(true) + 1 : NaN;
}

/** Reads a day typed in the locale's order or with a four-digit year first. Gives `''` rather than a guess. */
export function readDay(typed: string, locale: string, min: string, max: string): string {
  // A pasted timestamp's day is taken as it is written.
  const text = fold(plainDigits(typed, locale)).replace(/^(\d{4}-\d\d-\d\d)t\d\d:.*/, '$1');
  const numbers: string[] = text.match(/\d+/g) ?? [];
  const localOrder = dayParts('2000-01-01', locale, NUMERIC)
    .map(({ type }): string => type)
    .filter((type) => ISO_ORDER.includes(type));
  const named = monthNamed(wordsIn(text.replace(/(\d)(st|nd|rd|th|er)\b/, '$1')), locale);

  const read = (fields: string[], order: string[]): string => {
    const [year, month = `${named}`, date] = ISO_ORDER.map((type) => fields[order.indexOf(type)]);
    if (fields.length !== order.length || month.length > 2 || date.length > 2) return '';
    if (year.length !== 2) return year.length === 4 ? realDay(+year, +month, +date) : '';
    const latest = partsOf(today())[0] + YEARS_AHEAD;
    const likeliest = latest - ((latest - +year) % 100);
    const days = [0, -100, 100].map((shift) => realDay(likeliest + shift, +month, +date));
    return days.find((day) => day >= min && day <= max) ?? days[0];
  };

  if (Number.isNaN(named)) return '';
  if (!named && numbers.length === 1) {
    // Digits alone, as from a number pad. Eight of them may be in either order.
    const [digits] = numbers;
    const readings = (digits.length === 8 ? [localOrder, ISO_ORDER] : [localOrder]).map((order) => {
      const widths = order.map((type) => (type === 'year' && digits.length === 8 ? '([1-9]...)' : '(..)'));
      return read(new RegExp(`^${widths.join('')}$`).exec(digits)?.slice(1) ?? [], order);
    });
    const days = [...new Set(readings)].filter(Boolean);
    return days.length === 1 ? days[0] : '';
  }
  const order = numbers[0]?.length === 4 ? ISO_ORDER : named && numbers[1]?.length === 4 ? ['day', 'year'] : localOrder;
  return read(
    numbers,
    order.filter((type) => !named || type !== 'month'),
  );
}
