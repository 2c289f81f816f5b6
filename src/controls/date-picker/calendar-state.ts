import type { DayLimits } from './day.js';

/** What a calendar is told by its control. */
export interface CalendarState extends DayLimits {
  locale: string;
  /** The chosen day, or `''`. */
  value: string;
}
