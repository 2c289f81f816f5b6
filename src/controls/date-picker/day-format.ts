import { intlLocales } from '../../messages/language-tag.js';
import { toDate } from './day.js';
import { eraSuffix } from './eras.js';

export const NUMERIC: Intl.DateTimeFormatOptions = { year: 'numeric', month: '2-digit', day: '2-digit' };

const SUNDAY_FIRST_REGIONS = /US|CA|MX|BR|JP|KR|TW|HK|IN|IL|PH|SA|ZA/;

/** Making a formatter takes far longer than using it. */
const formatters = new Map<string, Intl.DateTimeFormat>();

/** Gregorian, as the value is, unless the options ask for another calendar. */
export function dayParts(day: string, locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormatPart[] {
  const key = locale + JSON.stringify(options);
  if (!formatters.has(key)) {
    formatters.set(
      key,
      new Intl.DateTimeFormat(intlLocales(locale), { calendar: 'gregory', ...options, timeZone: 'UTC' }),
    );
  }
  return formatters.get(key)!.formatToParts(toDate(day));
}

/** A year has four digits, or it would be read back as a recent one. Some scripts take two code units for a digit. */
function padYear(year: string): string {
  return '0000'.slice([...year].length) + year;
}

export function formatDay(day: string, locale: string, options = NUMERIC): string {
  const text = dayParts(day, locale, options)
    .map(({ type, value }) => (type === 'year' ? padYear(value) : value))
    .join('');
  // What a box shows must read back as the same day.
  return options === NUMERIC ? text + eraSuffix(day.slice(0, 4), locale) : text;
}

/** The shape of a date, such as `dd/mm/yyyy`, from the letters for its day, month and year. */
export function dayPattern(locale: string, letters: string): string {
  const words = letters.split(' ');
  return dayParts('2000-01-01', locale, NUMERIC)
    .map(({ type, value }) => words[['day', 'month', 'year'].indexOf(type)] ?? value)
    .join('');
}

/** From 1 for Monday to 7 for Sunday. */
export function firstWeekday(locale: string): number {
  type Week = { firstDay: number };
  const tag = new Intl.Locale(locale).maximize() as Intl.Locale & { getWeekInfo?(): Week; weekInfo?: Week };
  // Older Firefox has neither member.
  const week = tag.getWeekInfo?.() ?? tag.weekInfo;
  if (week) return week.firstDay;
  return SUNDAY_FIRST_REGIONS.test(tag.region!) ? 7 : 1;
}
