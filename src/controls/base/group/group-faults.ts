import { sayForm } from '../../../messages/sections/form.js';
import type { Faults } from '../value/faults.js';
import type { Wording } from '../wording.js';
import type { GroupOptions } from './group-options.js';

/** A group has one fault: it is required and has no choice. A report points at an option, also for a custom error. */
export function findGroupFaults(isRequired: boolean, options: GroupOptions, wording: Wording): Faults {
  const valueMissing = isRequired && !options.all.some(({ checked }) => checked);
  return {
    validity: { valueMissing },
    validationMessage: valueMissing ? sayForm('requiredChoice', wording.locale, { label: wording.label }) : '',
    anchor: options.tabStop,
  };
}
