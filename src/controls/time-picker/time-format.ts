import { intlLocales } from '../../messages/language-tag.js';
import { HOUR, MINUTE, SECOND } from './time.js';

/** Making a formatter takes far longer than using it. */
const formatters = new Map<string, Intl.DateTimeFormat>();

export function timeParts(ms: number, locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormatPart[] {
  const key = locale + JSON.stringify(options);
  if (!formatters.has(key))
    formatters.set(key, new Intl.DateTimeFormat(intlLocales(locale), { ...options, timeZone: 'UTC' }));
  return formatters.get(key)!.formatToParts(ms);
}

/** The shortest style that leaves nothing of a time out. */
export function styleFor(ms: number, hasSeconds = false): Intl.DateTimeFormatOptions {
  if (ms % SECOND) return { hour: 'numeric', minute: '2-digit', second: '2-digit', fractionalSecondDigits: 3 };
  return { timeStyle: hasSeconds || ms % MINUTE ? 'medium' : 'short' };
}

export function formatTime(ms: number, locale: string, hasSeconds = false): string {
  return timeParts(ms, locale, styleFor(ms, hasSeconds))
    .map(({ value }) => value)
    .join('');
}

/** The shape of a time, such as `hh:mm AM`, from the letters for its hours, minutes and seconds. */
export function timePattern(locale: string, letters: string, hasSeconds: boolean): string {
  const words = letters.split(' ');
  return timeParts(10 * HOUR, locale, styleFor(0, hasSeconds))
    .map(({ type, value }) => words[['hour', 'minute', 'second'].indexOf(type)] ?? value)
    .join('');
}

/** A step in the largest unit that divides it, such as "15 minutes". */
export function formatStep(ms: number, locale: string): string {
  const units = Object.entries({ hour: HOUR, minute: MINUTE });
  const [unit, size] = units.find(([, each]) => ms % each === 0) ?? ['second', SECOND];
  return (ms / size).toLocaleString(intlLocales(locale), { style: 'unit', unit, unitDisplay: 'long' });
}
