// The words that a language writes in a date, most of them learnt from what Intl writes for each month.
import { byLanguage } from '../base/text/by-language.js';
import { fold } from '../base/text/fold.js';
import { dayParts, NUMERIC } from './day-format.js';
import { dayFrom } from './day.js';
import { localEra, SOLAR_HIJRI } from './eras.js';
import { range } from './range.js';

/** Many languages inflect a month inside a date, so it is learnt both there and alone. */
const STYLES: Intl.DateTimeFormatOptions[] = [
  { dateStyle: 'full' },
  { dateStyle: 'long' },
  { dateStyle: 'medium' },
  { month: 'long' },
  { year: 'numeric', month: 'long' },
  { month: 'short' },
  NUMERIC,
];

const ORDINAL = /(?<=\d)(st|nd|rd|th|er)\b/;
/** What people write in a date although Intl does not, as it is in folded text. */
const FILLERS = {
  'cs sk': /\bdn[ea]\b/g,
  'da de nb nn no sv': /\bden\b|^d\.|(?<=\d):[ae]\b/g,
  el: /(?<=\d)ησ?/g,
  en: /\b(the|of)\b/g,
  'es it pt': /\bdel\b|(?<=\d)\.?o\b/g,
  fa: /ماه/g,
  fr: /^le\b/g,
  he: /^ה|(?<= )ל/g,
  hu: /(?<=\d)-j?[ae]n?$/g,
  id: /^(tanggal|tgl)/g,
  pl: /r(oku|\.)?$/g,
  'ru uk': /года?|року|рр|гг/g,
  th: /^วันที่/g,
  vi: /^ngay|\bnam\b/g,
  zh: /[号號]/g,
};
const ROMAN_MONTHS = { 'cs hu pl ro ru sk uk': 'i ii iii iv v vi vii viii ix x xi xii' };
/** Arabic has several sets of names, and a reader may be used to any of them. */
const REGIONAL_MONTHS = { ar: ['ar-EG', 'ar-SY', 'ar-DZ', 'ar-MA'] };

function wordsIn(text: string): string[] {
  // Thai has points inside a short name, and Hindi has two ways to write the m of September.
  const joined = text.replace(/(?<=[ก-๎])\./g, '').replace('म्ब', 'ंब');
  return joined.match(/[\p{L}\p{M}]+/gu) ?? [];
}

function learnMonths(locale: string): string[][] {
  const romanNumerals = byLanguage(ROMAN_MONTHS, locale)?.split(' ') ?? [];
  const locales = [locale, ...(byLanguage(REGIONAL_MONTHS, locale) ?? [])];
  const wordsFor = (day: string, calendar: string): string[] =>
    locales
      .flatMap((each) => STYLES.map((style) => dayParts(day, each, { ...style, calendar })))
      .flatMap((parts) => wordsIn(fold(parts.map(({ type, value }) => (type === 'weekday' ? ' ' : value)).join(''))));
  const months = range(1, 12);
  const solarMonths = localEra(locale) === SOLAR_HIJRI ? months : [];
  return [
    ...months.map((month) => wordsFor(dayFrom(2000, month, 2), 'gregory').concat(romanNumerals[month - 1] ?? [])),
    // The first Persian month begins in late March.
    ...solarMonths.map((month) => wordsFor(dayFrom(2000, month + 3, 2), 'persian')),
  ];
}

const learnt = new Map<string, string[][]>();

/**
 * The month that folded text names: from 1 to 12, or from 13 to 24 for the Persian calendar's. It is 0 if the text has
 * only such words as are written in any date, and NaN if its words fit no month or several.
 */
export function monthNamedIn(text: string, locale: string): number {
  const words = wordsIn(text.replace(ORDINAL, '').replace(byLanguage(FILLERS, locale) ?? /$/, ' '));
  if (!words.length) return 0;
  if (!learnt.has(locale)) learnt.set(locale, learnMonths(locale));
  const months = learnt.get(locale)!;
  const names = words.filter((word) => !months.every((known) => known.includes(word)));
  if (!names.length) return 0;
  // A whole name comes first, as the Czech for June is the start of that for July.
  const whole = months.filter((known) => names.every((name) => known.includes(name)));
  const begun = months.filter((known) => names.every((name) => known.some((word) => word.startsWith(name))));
  const fits = whole.length ? whole : begun;
  return fits.length === 1 ? months.indexOf(fits[0]) + 1 : NaN;
}
