import { dayParts, formatDay } from '../date-picker/day-format.js';
import { formatTime } from '../time-picker/time-format.js';
import { dayAt, timeAt } from './date-time.js';

export function isTimeFirst(locale: string): boolean {
  const types = dayParts('2000-01-01', locale, { dateStyle: 'short', timeStyle: 'short' }).map(({ type }) => type);
  return types.indexOf('hour') < types.indexOf('day');
}

/** Unless the day is given another style, this is what the two boxes show. */
export function formatDateTime(
  ms: number,
  locale: string,
  hasSeconds: boolean,
  dayStyle?: Intl.DateTimeFormatOptions,
): string {
  const texts = [formatDay(dayAt(ms), locale, dayStyle), formatTime(timeAt(ms), locale, hasSeconds)];
  return (isTimeFirst(locale) ? texts.reverse() : texts).join(' ');
}
