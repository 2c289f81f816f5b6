import { sayForm } from '../../messages/sections/form.js';
import { sayPicker } from '../../messages/sections/pickers.js';
import type { Faults } from '../base/value/faults.js';
import type { Wording } from '../base/wording.js';
import { canChoose } from './calendar-state.js';
import { formatDay } from './day-format.js';
import { clampDay, isoDay, toDate, today, type DayLimits } from './day.js';

export interface DayRules extends DayLimits {
  isDisabled?(day: string): boolean;
  /** For a day that is between two steps, those two, with the nearer first. */
  stepsAround?(day: string): string[];
}

/** What is wrong with the text that a date picker holds. */
export function findDateFaults(
  text: string,
  isRequired: boolean,
  rules: DayRules,
  wording: Pick<Wording, 'locale' | 'label'>,
): Faults {
  const { min, max } = rules;
  const day = isoDay(text);
  const validity = {
    badInput: !day && !!text.trim(),
    valueMissing: !day && isRequired,
    rangeUnderflow: !!day && day < min,
    rangeOverflow: day > max,
    // HTML has no flag for a disabled day. This is its flag for one that is between the limits and still not allowed.
    stepMismatch: !!day && !!rules.isDisabled?.(day),
  };

  const { locale, label } = wording;
  const params = { label, min: toDate(min), max: toDate(max) };
  let validationMessage = '';
  if (validity.badInput) {
    // A day after the twelfth shows which number is the month.
    const example = formatDay(clampDay(`${today().slice(0, 8)}27`, min, max), locale);
    validationMessage = sayPicker('realDate', locale, { ...params, example });
  } else if (validity.valueMissing) {
    validationMessage = sayForm('required', locale, params);
  } else if (validity.rangeUnderflow) {
    validationMessage = sayForm('earliest', locale, params);
  } else if (validity.rangeOverflow) {
    validationMessage = sayForm('latest', locale, params);
  } else if (validity.stepMismatch) {
    const date = toDate(day);
    const nearest = rules.stepsAround?.(day).find((step) => canChoose(step, rules));
    validationMessage = nearest
      ? sayPicker('dateOffStep', locale, { label, date, nearest: toDate(nearest) })
      : sayPicker('dateUnavailable', locale, { label, date });
  }
  return { validity, validationMessage };
}
