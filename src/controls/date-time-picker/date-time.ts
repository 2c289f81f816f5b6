// A date and time has no time zone. Sums go through UTC, where no hour is skipped or repeated.
import { isoDay, toDate } from '../date-picker/day.js';
import { DAY, msToTime, timeToMs } from '../time-picker/time.js';

export type Half = 'date' | 'time';

/** What the two boxes hold: `YYYY-MM-DD` and `hh:mm`, or text that could not be read, so that it can be shown. */
export type Halves = Readonly<Record<Half, string>>;

export const HALVES: readonly Half[] = ['date', 'time'];

/** Text of any other shape than a native input's value goes into the date box whole. */
export function splitHalves(text: string): Halves {
  const [, date = text, time = ''] = /^(\d{4}-\d\d-\d\d)[T ](.*)$/s.exec(text) ?? [];
  return { date, time };
}

/** The day, or `''`. Unlike a date picker, this overlooks no time after it. */
export const dayIn = ({ date }: Halves): string => (isoDay(date) === date ? date : '');

/** The milliseconds since 1970, or NaN unless both halves have been read. */
export function halvesToMs(halves: Halves): number {
  const day = dayIn(halves);
  return day ? +toDate(day) + timeToMs(halves.time) : NaN;
}

export const dateTimeToMs = (text: string): number => halvesToMs(splitHalves(text));

/** The day of a moment, or `''` for a limit that is not set. */
export const dayAt = (ms: number): string => new Date(ms).toJSON()?.slice(0, 10) ?? '';

export const timeAt = (ms: number): number => ((ms % DAY) + DAY) % DAY;

/** The value of a native `datetime-local` input, which is as short as it can be, or `''`. */
export function joinHalves(halves: Halves): string {
  const ms = halvesToMs(halves);
  return Number.isNaN(ms) ? '' : `${dayAt(ms)}T${msToTime(timeAt(ms))}`;
}
