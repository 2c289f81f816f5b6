import { sayForm } from '../../messages/sections/form.js';
import { sayPicker } from '../../messages/sections/pickers.js';
import { sayTime } from '../../messages/sections/times.js';
import type { Faults } from '../base/value/faults.js';
import type { Wording } from '../base/wording.js';
import { findDateFaults, type DayRules } from '../date-picker/date-faults.js';
import { formatDay } from '../date-picker/day-format.js';
import { clampDay, today } from '../date-picker/day.js';
import { exampleTime } from '../time-picker/day-spans.js';
import { formatStep, formatTime } from '../time-picker/time-format.js';
import { countsSeconds, nearestAllowed, pastStep, type TimeLimits } from '../time-picker/time-limits.js';
import { formatDateTime } from './date-time-format.js';
import { spansOn } from './date-time-limits.js';
import { dayIn, halvesToMs, type Half, type Halves } from './date-time.js';

export interface DateTimeRules {
  isRequired: boolean;
  limits: TimeLimits;
  days: DayRules;
}

export interface DateTimeFaults extends Faults {
  /** The box in which to mend it, if it is one more than the other. */
  half?: Half;
}

/** What is wrong with the two texts that a date-time picker holds. */
export function findDateTimeFaults(halves: Halves, rules: DateTimeRules, wording: Wording): DateTimeFaults {
  const { isRequired, limits, days } = rules;
  const { locale, label } = wording;
  const day = dayIn(halves);
  const ms = halvesToMs(halves);
  const isWhole = !Number.isNaN(ms);
  const dateFaults = findDateFaults(day, false, days, wording);
  const isDayDisabled = !!dateFaults.validity.stepMismatch;
  const validity = {
    badInput: !isWhole && !!(halves.date + halves.time).trim(),
    valueMissing: !isWhole && isRequired,
    rangeUnderflow: ms < limits.min,
    rangeOverflow: ms > limits.max,
    stepMismatch: isWhole && (isDayDisabled || pastStep(ms, limits) > 0),
  };

  const hasSeconds = countsSeconds(limits);
  const write = (moment: number): string => formatDateTime(moment, locale, hasSeconds);
  const fault = (validationMessage: string, half?: Half): DateTimeFaults => ({ validity, validationMessage, half });
  if (validity.rangeUnderflow) {
    return fault(sayForm('earliest', locale, { label, min: write(limits.min) }), day < days.min ? 'date' : 'time');
  }
  if (validity.rangeOverflow) {
    return fault(sayForm('latest', locale, { label, max: write(limits.max) }), day > days.max ? 'date' : 'time');
  }
  // A day that will not do comes before a missing time, as no time would mend it.
  if (dateFaults.validationMessage) return fault(dateFaults.validationMessage, 'date');
  if (validity.badInput && !day) {
    // A day after the twelfth shows which number is the month.
    const example = formatDay(clampDay(`${today().slice(0, 8)}27`, days.min, days.max), locale);
    const params = { label, example };
    const isUnread = !!halves.date.trim();
    return fault(isUnread ? sayPicker('realDate', locale, params) : sayTime('missingDate', locale, params), 'date');
  }
  if (validity.badInput) {
    const example = formatTime(exampleTime(spansOn(day, limits)), locale, hasSeconds);
    return fault(sayTime('missingTime', locale, { label, example }), 'time');
  }
  if (validity.stepMismatch) {
    const params = { label, step: formatStep(limits.step, locale), example: write(nearestAllowed(ms, limits)) };
    return fault(sayTime('timeStep', locale, params), 'time');
  }
  return fault(validity.valueMissing ? sayForm('required', locale, { label }) : '');
}
