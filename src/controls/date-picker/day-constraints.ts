import { reportMistake } from '../../element/mistakes.js';
import type { DayRules } from './date-faults.js';
import { addDays, daysBetween, FIRST_DAY, isoDay, LAST_DAY } from './day.js';
import { DisabledDays, type DisabledDaysHost } from './disabled-days.js';

/** Where HTML counts steps from when there is neither a `min` nor a `value` attribute. */
const EPOCH = '1970-01-01';
/** Seven digits are more than the calendar has days. */
const STEP = /^\s*0*[1-9]\d{0,6}\s*$/;

export interface DayConstraintsHost extends DisabledDaysHost {
  readonly min: string;
  readonly max: string;
  readonly step: string;
  readonly defaultValue: string;
}

/** Reads a control's `min`, `max`, `step` and disabled days. */
export class DayConstraints {
  readonly #host: DayConstraintsHost;
  readonly #disabledDays: DisabledDays;

  constructor(host: DayConstraintsHost) {
    this.#host = host;
    this.#disabledDays = new DisabledDays(host);
  }

  get rules(): DayRules {
    const host = this.#host;
    const min = isoDay(host.min);
    const step = STEP.test(host.step) ? Number(host.step) : 1;
    const base = min || isoDay(host.defaultValue.split('/')[0]) || EPOCH;
    const daysPastStep = (day: string): number => ((daysBetween(base, day) % step) + step) % step;
    return {
      min: min || FIRST_DAY,
      max: isoDay(host.max) || LAST_DAY,
      isDisabled: (day) => daysPastStep(day) > 0 || this.#disabledDays.has(day),
      stepsAround(day) {
        const past = daysPastStep(day);
        if (!past) return [];
        const steps = [addDays(day, -past), addDays(day, step - past)];
        return past * 2 > step ? steps.reverse() : steps;
      },
    };
  }

  /** Call this for each attribute that has changed. */
  readAttribute(name: string, text: string | null): void {
    if (name === 'disabled-dates') this.#disabledDays.readAttribute();
    if (!text) return;
    if ((name === 'min' || name === 'max') && !isoDay(text)) {
      reportMistake(this.#host, `${name}="${text}" is not a day. Write it as YYYY-MM-DD.`);
    } else if (name === 'step' && !STEP.test(text) && text.toLowerCase() !== 'any') {
      reportMistake(this.#host, `step="${text}" is not a number of days. Give a whole number, such as 7.`);
    }
  }
}
