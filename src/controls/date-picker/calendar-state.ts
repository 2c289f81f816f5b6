import type { DayLimits } from './day.js';

/** What a calendar is told by its control. */
export interface CalendarState extends DayLimits {
  locale: string;
  /** The chosen day, or `''`. */
  value: string;
  /** Whether a day between the limits cannot be chosen. It still takes focus. */
  isDisabled?(day: string): boolean;
}

export function canChoose(day: string, state: CalendarState): boolean {
  return day >= state.min && day <= state.max && !state.isDisabled?.(day);
}
