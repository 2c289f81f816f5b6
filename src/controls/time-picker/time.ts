// A time is the text that `<input type="time">` holds. Sums use milliseconds since midnight, and know no time zone.

export const SECOND = 1000;
export const MINUTE = 60_000;
export const HOUR = 3_600_000;
export const DAY = 86_400_000;

const TIME = /^([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d{1,3}))?)?$/;

/** The milliseconds since midnight, or NaN for text that is no time. */
export function timeToMs(text: string): number {
  const [, hours, minutes, seconds = 0, fraction = ''] = TIME.exec(text) ?? [];
  return Number(hours) * HOUR + +minutes * MINUTE + +seconds * SECOND + +fraction.padEnd(3, '0');
}

/** The text itself if it is a time, or else `''`. */
export const isoTime = (text: string): string => (TIME.test(text) ? text : '');

/** The shortest text for a time, unless seconds are asked for. */
export function msToTime(ms: number, hasSeconds = false): string {
  const text = new Date(ms).toJSON().slice(11, 23);
  if (ms % SECOND) return text.replace(/0+$/, '');
  return text.slice(0, hasSeconds || ms % MINUTE ? 8 : 5);
}
