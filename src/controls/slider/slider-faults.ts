import { sayForm } from '../../messages/sections/form.js';
import { saySlider } from '../../messages/sections/sliders.js';
import type { Faults } from '../base/value/faults.js';
import type { Wording } from '../base/wording.js';
import type { SliderText } from './slider-text.js';
import type { SliderValue } from './slider-value.js';

/** What is wrong with a slider's value. Only a script, a model or the markup can give it one that is not on offer. */
export function findSliderFaults(
  { required, range }: { required: boolean; range: boolean },
  { current, numbers = [], scale }: SliderValue,
  text: SliderText,
  wording: Wording,
): Faults {
  const isReversed = numbers[0] > numbers[1];
  const validity = {
    badInput: isReversed || current.length !== numbers.length,
    valueMissing: required && !current.length,
    rangeUnderflow: numbers.some((number) => number < scale.min),
    rangeOverflow: numbers.some((number) => number > scale.max),
    stepMismatch: numbers.some((number) => !scale.isOnStep(number)),
  };
  if (!Object.values(validity).includes(true)) return { validity, validationMessage: '' };

  const { locale, label } = wording;
  const [min, max, step] = [scale.lowest, scale.highest, scale.step ?? 0].map((limit) => text.writeExactly(limit));
  const params = { label, min, max, step };
  const word = (): string => {
    if (isReversed) return saySlider('sliderOrder', locale, params);
    if (validity.badInput && range) return saySlider('sliderTwoNumbers', locale, params);
    if (validity.badInput) return sayForm('number', locale, params);
    if (validity.valueMissing) return sayForm('required', locale, params);
    if (validity.rangeUnderflow) return sayForm('min', locale, params);
    if (validity.rangeOverflow) return sayForm('max', locale, params);
    return scale.isWhole ? saySlider('sliderWholeNumber', locale, params) : sayForm('step', locale, params);
  };
  return { validity, validationMessage: word() };
}
