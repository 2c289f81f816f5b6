const DAY = 86_400_000;
const ISO_DATE = /^(\d{4}-\d\d-(\d\d))(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/;

/**
 * Milliseconds for a Date, an ISO date or an ISO date-time, and NaN for anything else. Text without a zone is read as
 * UTC, so that a browser and a server in different zones agree.
 */
export function toTime(value: unknown): number {
  if (value instanceof Date) return value.getTime();
  const match = typeof value === 'string' && ISO_DATE.exec(value);
  if (!match) return NaN;
  const [, date, day, time = '00:00', zone = 'Z'] = match;
  // Some engines take 30 February for a day in March.
  return new Date(date).getUTCDate() === +day ? Date.parse(`${date}T${time}${zone}`) : NaN;
}

/** The ISO date of a time, in UTC. Empty for NaN. */
export function toIsoDate(time: number): string {
  return new Date(time).toJSON()?.slice(0, 10) ?? '';
}

export function today(): string {
  const now = new Date();
  return toIsoDate(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate()));
}

/** Calendar days, whatever the times of day. */
export function days(from: unknown, to: unknown): number {
  return Math.floor(toTime(to) / DAY) - Math.floor(toTime(from) / DAY);
}

/** Whole years until today. Someone born on 29 February is a year older on 1 March, unless it is a leap year. */
export function age(born: unknown): number {
  const birthday = toIsoDate(toTime(born));
  const now = today();
  const isStillToCome = now.slice(5) < birthday.slice(5);
  return parseInt(now) - parseInt(birthday) - Number(isStillToCome);
}
