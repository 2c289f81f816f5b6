// A day is the text 'YYYY-MM-DD', which sorts as days do. Sums go through UTC, so no time zone can shift one.

export const FIRST_DAY = '0001-01-01';
export const LAST_DAY = '9999-12-31';
const DAY_MS = 86_400_000;

/** The earliest and the latest day allowed. */
export interface DayLimits {
  min: string;
  max: string;
}

export const toDate = (day: string): Date => new Date(`${day}T00:00Z`);

export const partsOf = (day: string): number[] => day.split('-').map(Number);

export function clampDay(day: string, min: string, max: string): string {
  if (day < min) return min;
  return day > max ? max : day;
}

/** A month or a day of the month that is out of range carries over. */
export function dayFrom(year: number, month: number, date: number): string {
  const moment = new Date(0);
  // Date.UTC() would read the year 50 as 1950.
  moment.setUTCFullYear(year, month - 1, date);
  const text = moment.toJSON();
  // A year after 9999 is written with a plus sign.
  return text[0] === '+' ? LAST_DAY : clampDay(text.slice(0, 10), FIRST_DAY, LAST_DAY);
}

/** The day with these numbers, or `''` if there is none. */
export function realDay(year: number, month: number, date: number): string {
  const isInRange = year <= 9999 && month <= 12 && date <= 31;
  if (!isInRange) return '';
  const day = dayFrom(year, month, date);
  const hasCarriedOver = partsOf(day).join() !== [year, month, date].join();
  return hasCarriedOver ? '' : day;
}

/** The day in ISO text, without any time after it, or `''`. */
export function isoDay(text: string): string {
  const [, year, month, date] = /^(\d{4})-(\d\d)-(\d\d)(T| \d\d:|$)/.exec(text) ?? [];
  return realDay(+year!, +month, +date);
}

/** What to hold for typed text that was refused. The Persian `1404-12-30` must not pass for a day that has been read. */
export const unreadText = (text: string): string => (isoDay(text) ? ` ${text}` : text);

export function addDays(day: string, days: number): string {
  const [year, month, date] = partsOf(day);
  return dayFrom(year, month, date + days);
}

export function daysBetween(from: string, to: string): number {
  return (+toDate(to) - +toDate(from)) / DAY_MS;
}

export const monthOf = (day: string): string => day.slice(0, 7);

/** A day that the other month lacks becomes its last. */
export function addMonths(day: string, months: number): string {
  const [year, month, date] = partsOf(day);
  return clampDay(dayFrom(year, month + months, date), FIRST_DAY, dayFrom(year, month + months + 1, 0));
}

/** The day on the user's own clock. */
export function today(): string {
  const now = new Date();
  return dayFrom(now.getFullYear(), now.getMonth() + 1, now.getDate());
}
