import type { DayLimits } from './day.js';

/** How a day shows its share in what is chosen. */
export interface DayMarks {
  isSelected: boolean;
  parts: string[];
  description?: string;
}

/** What a calendar is told by its control. */
export interface CalendarState extends DayLimits {
  locale: string;
  /** The chosen day, or `''`. */
  value: string;
  /** Whether a day between the limits cannot be chosen. It still takes focus. */
  isDisabled?(day: string): boolean;
  /**
   * For a control that holds several days. `value` then says only where the calendar opens.
   * `pointedDay` is the day under the pointer, or else the one that has the tab stop.
   */
  markDay?(day: string, pointedDay: string): DayMarks;
}

export function canChoose(day: string, state: Pick<CalendarState, 'min' | 'max' | 'isDisabled'>): boolean {
  return day >= state.min && day <= state.max && !state.isDisabled?.(day);
}
