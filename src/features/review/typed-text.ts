// Numbers, dates and times, as a language writes them.
import { sayReview } from '../../messages/sections/review.js';

function writeMoment(type: string, value: string, locale: string): string {
  // The value has no time zone. Reading and writing it in UTC keeps it from shifting.
  const options: Intl.DateTimeFormatOptions = { timeZone: 'UTC', calendar: 'gregory' };
  const hasTime = type.includes('time');
  if (hasTime) options.timeStyle = /:.*:/.test(value) ? 'medium' : 'short';
  if (type.includes('date')) options.dateStyle = 'long';
  if (type === 'month') Object.assign(options, { year: 'numeric', month: 'long' });
  const day = type === 'time' ? '2000-01-01T' : '';
  const moment = new Date(day + value + (hasTime ? 'Z' : ''));
  return isNaN(+moment) ? value : moment.toLocaleString(locale, options);
}

/** Writes the value of an `<input>` of some type for a person to read. */
export function writeTyped(type: string, value: string, locale: string): string {
  if (/^(date|time|month)/.test(type)) return writeMoment(type, value, locale);
  if (type === 'week') {
    const [year, week] = value.split('-W');
    return sayReview('reviewWeek', locale, { year, week: +week });
  }
  if (type !== 'number' && type !== 'range') return value;
  // As in a native input, the digits stay as they are: 1990 may be a year, and 1.50 a price.
  const [, decimalMark] = (0.5).toLocaleString(locale, { numberingSystem: 'latn' });
  return value.replace('.', decimalMark);
}
