import { reportMistake } from '../../element/mistakes.js';
import { isoDay, toDate } from './day.js';

/** In the order of `getUTCDay()`. */
const WEEKDAYS = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'];

export type DayTest = (day: string) => boolean;

export interface DisabledDaysHost extends Element {
  readonly disabledDates: string;
  readonly isDateDisabled?: DayTest | null;
}

/** Reads one word of `disabled-dates`: a weekday, a day, or a span of days. */
function readWord(word: string): DayTest | undefined {
  const weekday = WEEKDAYS.indexOf(word.toLowerCase());
  if (weekday >= 0) return (day) => toDate(day).getUTCDay() === weekday;
  const [first, last = first, ...more] = word.split('/').map(isoDay);
  return first && first <= last && !more.length ? (day) => day >= first && day <= last : undefined;
}

/** The days that a control's `disabled-dates` and `isDateDisabled` rule out. */
export class DisabledDays {
  readonly #host: DisabledDaysHost;
  #listed: DayTest[] = [];

  constructor(host: DisabledDaysHost) {
    this.#host = host;
  }

  /** Call this when the `disabled-dates` attribute has changed. */
  readAttribute(): void {
    // An array that is assigned to the property arrives with commas.
    const words: string[] = this.#host.disabledDates.match(/[^\s,]+/g) ?? [];
    this.#listed = words.flatMap((word) => readWord(word) ?? this.#reportWord(word));
  }

  has(day: string): boolean {
    if (this.#listed.some((test) => test(day))) return true;
    try {
      return !!this.#host.isDateDisabled?.(day);
    } catch (error) {
      // The control must go on telling its form what it holds.
      reportMistake(this.#host, `isDateDisabled must be a function that gives true or false. It failed: ${error}`);
      return false;
    }
  }

  #reportWord(word: string): [] {
    reportMistake(
      this.#host,
      `"${word}" in disabled-dates means nothing. Write YYYY-MM-DD, YYYY-MM-DD/YYYY-MM-DD with the earlier day first, or mon to sun.`,
    );
    return [];
  }
}
