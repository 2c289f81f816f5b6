import { sayControl } from '../../messages/sections/controls.js';
import { sayForm } from '../../messages/sections/form.js';
import { sayRule } from '../../messages/sections/rules.js';
import type { Faults } from '../base/value/faults.js';
import type { Wording } from '../base/wording.js';
import { countDecimals, movePoint } from './canonical.js';
import type { NumberFormat } from './number-format.js';
import type { NumberRules } from './number-rules.js';
import type { NumberValue, TypedNumber } from './number-value.js';

function wordBadInput(
  fault: NonNullable<TypedNumber['fault']>,
  format: NumberFormat,
  rules: NumberRules,
  { locale, label }: Wording,
): string {
  const { currency, shift } = format;
  const step = rules.stepFor(format);
  const takesDecimals = step === 'any' || countDecimals(step) > shift;
  const example = format.write(movePoint(takesDecimals ? '12.5' : '12', -shift));
  const key = currency && fault === 'numberUnreadable' ? 'numberAmount' : fault;
  return sayControl(key, locale, { label, example, currency });
}

function wordStepMismatch(format: NumberFormat, rules: NumberRules, { locale, label }: Wording): string {
  const count = (rules.allowedDecimals(format) ?? -1) - format.shift;
  if (count === 0) return sayForm('wholeNumber', locale, { label });
  if (count > 0 && !format.isPlain) return sayRule('decimalPlaces', locale, { label, count });
  return sayForm('step', locale, { label, step: format.write(movePoint(rules.stepFor(format), 0)) });
}

/** What is wrong with a number input's value. A limit is written as the box would show it. */
export function findNumberFaults({ current, format }: NumberValue, rules: NumberRules, wording: Wording): Faults {
  const { canonical, fault } = current;
  if (fault) return { validity: { badInput: true }, validationMessage: wordBadInput(fault, format, rules, wording) };

  const faults = rules.findFaults(canonical, format);
  const { validity } = faults;
  if (validity.rangeUnderflow || validity.rangeOverflow) {
    const key = validity.rangeUnderflow ? 'min' : 'max';
    const limit = format.write(movePoint(`${rules[key]}`, 0));
    return { validity, validationMessage: sayForm(key, wording.locale, { label: wording.label, [key]: limit }) };
  }
  return validity.stepMismatch ? { validity, validationMessage: wordStepMismatch(format, rules, wording) } : faults;
}
