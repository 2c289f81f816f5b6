import { clampDay, FIRST_DAY, LAST_DAY, toDate, today, type DayLimits } from '../date-picker/day.js';
import { spansOf } from '../time-picker/day-spans.js';
import type { TimeLimits } from '../time-picker/time-limits.js';
import { dayAt } from './date-time.js';

export function dayLimitsOf({ min, max }: TimeLimits): DayLimits {
  return { min: dayAt(min) || FIRST_DAY, max: dayAt(max) || LAST_DAY };
}

/** The times that are allowed on a day. Until there is a day, the limits apply only if they leave no choice of one. */
export function spansOn(day: string, limits: TimeLimits): TimeLimits[] {
  const { min, max, step, base } = limits;
  if (min > max) return [];
  const days = dayLimitsOf(limits);
  const midnight = +toDate(day || clampDay(today(), days.min, days.max));
  const isLimited = day || days.min === days.max;
  return spansOf({
    min: isLimited ? min - midnight : -Infinity,
    max: isLimited ? max - midnight : Infinity,
    step,
    base: base - midnight,
  });
}
