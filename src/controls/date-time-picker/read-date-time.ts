import { dayParts } from '../date-picker/day-format.js';
import type { DayLimits } from '../date-picker/day.js';
import { readDay } from '../date-picker/read-day.js';
import { LONGEST_TEXT, readTime } from '../time-picker/read-time.js';
import { MINUTE, msToTime } from '../time-picker/time.js';
import { dateTimeToMs, splitHalves, type Half, type Halves } from './date-time.js';

const TIMESTAMP = /^(\d{4}-\d\d-\d\d)[T ](\d\d:[\d:.]+)(Z|[-+]\d\d:\d\d)?$/i;

/** One half as its box holds it, or `''`. */
export function readHalf(half: Half, text: string, locale: string, { min, max }: DayLimits): string {
  // The reader of days would drop the time of a timestamp.
  if (half === 'date')
    return text.length > LONGEST_TEXT || /\dT\d|\d:\d/i.test(text) ? '' : readDay(text, locale, min, max);
  const ms = readTime(text, locale);
  return Number.isNaN(ms) ? '' : msToTime(ms);
}

/** A timestamp with a zone is moved to the person's own clock, as one in a model is. */
function readTimestamp(date: string, time: string, zone: string | undefined): Halves | undefined {
  const text = `${date}T${time}`;
  if (Number.isNaN(dateTimeToMs(text))) return undefined;
  if (!zone) return { date, time };
  const moment = new Date(text + zone.toUpperCase());
  const local = new Date(+moment - moment.getTimezoneOffset() * MINUTE).toJSON();
  return local ? splitHalves(local.slice(0, -1)) : undefined;
}

/** The words of a text, without such as the locale puts between a date and a time. */
function wordsOf(text: string, locale: string): string[] {
  const links = dayParts('2000-01-01', locale, { dateStyle: 'long', timeStyle: 'short' })
    .filter(({ type }) => type === 'literal')
    .flatMap(({ value }) => value.split(/\s/));
  // Chinese and Japanese need no space after a day, a weekday, or before AM and PM.
  return text.split(/\s+|(?<=日)(?!曜)|(?<=星期.)|(?=[上下]午)/).filter((word) => !links.includes(word));
}

/** Reads a date and a time that are written together, in either order. */
export function readDateTime(text: string, locale: string, limits: DayLimits): Halves | undefined {
  if (text.length > LONGEST_TEXT) return undefined;
  const [, isoDate, isoTime, zone] = TIMESTAMP.exec(text.trim()) ?? [];
  // Its year may be Buddhist or Persian, like that of any date.
  const day = isoDate && readDay(isoDate, locale, limits.min, limits.max);
  const stamped = day && readTimestamp(day, isoTime, zone);
  if (stamped) return stamped;

  const words = wordsOf(text.trim(), locale);
  const cuts = words.map((_, at) => [words.slice(0, at).join(' '), words.slice(at).join(' ')]);
  for (const [dateText, timeText] of [...cuts, ...cuts.map(([first, second]) => [second, first])]) {
    const time = readHalf('time', timeText, locale, limits);
    const date = time && readHalf('date', dateText, locale, limits);
    if (date) return { date, time };
  }
  return undefined;
}
