import { sayForm } from '../../messages/sections/form.js';
import { sayTime } from '../../messages/sections/times.js';
import type { Faults } from '../base/value/faults.js';
import type { Wording } from '../base/wording.js';
import { exampleTime, spansOf } from './day-spans.js';
import { formatStep, formatTime } from './time-format.js';
import { countsSeconds, pastStep, type TimeLimits } from './time-limits.js';
import { isoTime, timeToMs } from './time.js';

/** What is wrong with the text that a time picker holds. */
export function findTimeFaults(text: string, isRequired: boolean, limits: TimeLimits, wording: Wording): Faults {
  const { min, max } = limits;
  const isTime = !!isoTime(text);
  const ms = timeToMs(text);
  // Limits that run past midnight are broken together, or not at all.
  const isInGap = ms < min && ms > max;
  const validity = {
    badInput: !isTime && !!text.trim(),
    valueMissing: !isTime && isRequired,
    rangeUnderflow: min > max ? isInGap : ms < min,
    rangeOverflow: min > max ? isInGap : ms > max,
    stepMismatch: pastStep(ms, limits) > 0,
  };

  const { locale, label } = wording;
  const write = (time: number): string => formatTime(time, locale, countsSeconds(limits));
  let validationMessage = '';
  if (validity.badInput) {
    validationMessage = sayTime('realTime', locale, { label, example: write(exampleTime(spansOf(limits))) });
  } else if (validity.valueMissing) {
    validationMessage = sayForm('required', locale, { label });
  } else if (isInGap) {
    validationMessage = sayTime('timeBetween', locale, { label, min: write(min), max: write(max) });
  } else if (validity.rangeUnderflow) {
    validationMessage = sayForm('earliest', locale, { label, min: write(min) });
  } else if (validity.rangeOverflow) {
    validationMessage = sayForm('latest', locale, { label, max: write(max) });
  } else if (validity.stepMismatch) {
    const example = write(exampleTime(spansOf(limits), ms));
    validationMessage = sayTime('timeStep', locale, { label, step: formatStep(limits.step, locale), example });
  }
  return { validity, validationMessage };
}
