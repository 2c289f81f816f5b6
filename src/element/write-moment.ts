import { intlLocales } from '../messages/language-tag.js';

/** Writes the value of an input of the type `date`, `time`, `datetime-local` or `month` for a person to read. */
export function writeMoment(type: string, value: string, locale: string): string {
  // The value has no time zone. Reading and writing it in UTC keeps it from shifting.
  const options: Intl.DateTimeFormatOptions = { timeZone: 'UTC', calendar: 'gregory' };
  const hasTime = type.includes('time');
  if (hasTime) options.timeStyle = /:.*:/.test(value) ? 'medium' : 'short';
  if (type.includes('date')) options.dateStyle = 'long';
  if (type === 'month') Object.assign(options, { year: 'numeric', month: 'long' });
  const day = type === 'time' ? '2000-01-01T' : '';
  const moment = new Date(day + value + (hasTime ? 'Z' : ''));
  return isNaN(+moment) ? value : moment.toLocaleString(intlLocales(locale), options);
}
