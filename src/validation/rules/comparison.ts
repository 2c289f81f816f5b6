export type Comparable = number | bigint | string | Date;

export const MILLISECONDS_PER_DAY = 86_400_000;

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)$/;
const ISO_DAY = /^\d{4}-\d\d-\d\d$/;
const ISO_DAY_OR_DATE_TIME = /^\d{4}-\d\d-\d\d(T|$)/;

export function isDecimalText(value: unknown): value is string {
  return typeof value === 'string' && DECIMAL.test(value.trim());
}

/** Reads text too, since a text input gives even a number as text. Anything that is no finite number gives NaN. */
export function toNumber(value: unknown): number | bigint {
  if (typeof value === 'bigint') return value;
  const number = isDecimalText(value) ? Number(value) : value;
  return Number.isFinite(number) ? (number as number) : NaN;
}

/** The `YYYY-MM-DD` at the start of an ISO date. */
export function dayPart(isoDate: string): string {
  return isoDate.slice(0, 'YYYY-MM-DD'.length);
}

/** The timestamp of a `Date` or an ISO date, and NaN for anything else. */
export function toTime(value: unknown): number {
  if (value instanceof Date) return value.getTime();
  if (typeof value !== 'string' || !ISO_DAY_OR_DATE_TIME.test(value)) return NaN;
  // Date.parse turns 30 February into a day in March, so check that the day of the month survives.
  const day = dayPart(value);
  const dayOfMonth = Number(day.slice(-2));
  return new Date(day).getUTCDate() === dayOfMonth ? Date.parse(value) : NaN;
}

/** A calendar day is held as its midnight in UTC. Any other instant is taken as its day in the local time zone. */
export function dayOf(date: Date): Date {
  const isPastMidnight = date.getTime() % MILLISECONDS_PER_DAY;
  return isPastMidnight ? new Date(Date.UTC(date.getFullYear(), date.getMonth(), date.getDate())) : date;
}

export function isIsoDay(value: unknown): boolean {
  return typeof value === 'string' && ISO_DAY.test(value);
}

export function isDate(value: unknown): boolean {
  return value instanceof Date || (typeof value === 'string' && ISO_DAY_OR_DATE_TIME.test(value));
}

function compareValues(a: Comparable, b: Comparable): number {
  if (a < b) return -1;
  if (a > b) return 1;
  // Not ===, as a number may equal a bigint. This is false only for NaN.
  return a <= b ? 0 : NaN;
}

/** Goes by the digits, as a long account number has more of them than a `number` can hold. */
function compareDecimals(a: string, b: string): number {
  const width = Math.max(a.length, b.length);
  const [first, second] = [a, b].map((text) => {
    const [whole, fraction = ''] = text.trim().replace(/^[+-]/, '').split('.');
    const digits = whole.padStart(width, '0') + fraction.padEnd(width, '0');
    const sign = text.includes('-') ? -1 : 1;
    return { digits, sign: /[1-9]/.test(digits) ? sign : 0 };
  });
  if (first.sign !== second.sign) return compareValues(first.sign, second.sign);
  return first.sign < 0 ? compareValues(second.digits, first.digits) : compareValues(first.digits, second.digits);
}

/** -1 if the value is below the limit, 0 if it is equal, 1 if it is above, and NaN if they cannot be compared. */
export function compareToLimit(value: unknown, limit: unknown): number {
  const [valueText, limitText] = [value, limit].map((each) => (typeof each === 'bigint' ? `${each}` : each));
  if (isDecimalText(valueText) && isDecimalText(limitText)) return compareDecimals(valueText, limitText);
  if (typeof limit === 'number' || typeof limit === 'bigint') return compareValues(toNumber(value), limit);
  // A day has no time, so it is compared with the limit's day, which is also what the message shows.
  if (limit instanceof Date && isIsoDay(value)) return compareValues(toTime(value), toTime(dayOf(limit)));
  if (isDate(limit)) return compareValues(toTime(value), toTime(limit));
  if (typeof value === 'number') return compareValues(value, toNumber(limit));
  return typeof value === 'string' && typeof limit === 'string' ? compareValues(value, limit) : NaN;
}
