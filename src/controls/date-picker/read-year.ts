// Finds the day that a typed year, month and day of the month stand for.
import { dayParts, NUMERIC } from './day-format.js';
import { dayFrom, daysBetween, partsOf, realDay, today, type DayLimits } from './day.js';
import { GREGORIAN, SOLAR_HIJRI, type Era } from './eras.js';
import { range } from './range.js';

/** A two-digit year is at most this far ahead, unless the limits say otherwise. */
const YEARS_AHEAD = 20;

export interface YearContext extends DayLimits {
  /** The era that the text names. */
  named?: Era;
  /** The era that people use in the locale, if that is not only the Gregorian. */
  local?: Era;
}

/** Intl converts only from the Gregorian calendar, so it is asked about the days around an estimate. */
function solarHijriDay(year: number, month: number, date: number): string {
  // The year begins within two days of 21 March. Six months of 31 days come first, and then those of 30.
  const estimate = 20 + (month - 1) * 30 + Math.min(month - 1, 6) + date;
  const days = range(-2, 2).map((shift) => dayFrom(year + SOLAR_HIJRI.offset, 3, estimate + shift));
  const wanted: Record<string, number> = { year, month, day: date };
  const isWanted = (day: string): boolean =>
    dayParts(day, 'en', { ...NUMERIC, calendar: 'persian' }).every(
      ({ type, value }) => !(type in wanted) || +value === wanted[type],
    );
  return days.find(isWanted) ?? '';
}

/** The day that these numbers give, or `''`. The year is text, as the count of its digits matters. */
export function dayOfYear(year: string, month: number, date: number, context: YearContext): string {
  const { named, local, min, max } = context;
  const dayIn = (era: Era, fullYear: number): string =>
    era === SOLAR_HIJRI ? solarHijriDay(fullYear, month, date) : realDay(fullYear + era.offset, month, date);

  const readIn = (era: Era): string => {
    if (era.isRecent || year.length !== 2) return era.years.test(year.padStart(3, '0')) ? dayIn(era, +year) : '';
    const latestYear = partsOf(today())[0] - era.offset + YEARS_AHEAD;
    const likeliestYear = latestYear - ((latestYear - +year) % 100);
    const days = [0, -100, 100].map((shift) => dayIn(era, likeliestYear + shift));
    return days.find((day) => day >= min && day <= max) ?? days[0];
  };

  if (named) return readIn(named);
  if (year.length !== 2) return readIn(local?.years.test(year) ? local : GREGORIAN);
  if (!local?.offset) return readIn(GREGORIAN);
  // Two digits are usually of the local era. But in Thai, "26" is as likely to be 2026 as 2526, which is 1983.
  const [own, gregorian] = [local, GREGORIAN].map(readIn);
  const distance = (day: string): number => Math.abs(daysBetween(today(), day));
  return distance(gregorian) < distance(own) ? '' : own;
}
