import { sayForm } from '../../messages/sections/form.js';
import { saySlider } from '../../messages/sections/sliders.js';
import { numbersIn, type HeldNumbers } from '../base/scale/held-numbers.js';
import type { Faults } from '../base/value/faults.js';
import type { Wording } from '../base/wording.js';

/** What is wrong with a rating out of `max` stars. */
export function findRatingFaults(held: HeldNumbers, max: number, isRequired: boolean, wording: Wording): Faults {
  const [rating = 1] = numbersIn(held, 1) ?? [];
  const validity = {
    badInput: held.length > 0 && !numbersIn(held, 1),
    valueMissing: isRequired && !held.length,
    rangeUnderflow: rating < 1,
    rangeOverflow: rating > max,
    stepMismatch: !Number.isInteger(rating),
  };
  if (!Object.values(validity).includes(true)) return { validity, validationMessage: '' };

  const { locale, label } = wording;
  const validationMessage = validity.valueMissing
    ? sayForm('requiredChoice', locale, { label })
    : saySlider('sliderWholeNumber', locale, { label, min: 1, max });
  return { validity, validationMessage };
}
