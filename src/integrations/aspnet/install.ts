import { useInEveryForm } from '../../form/form-feature.js';
import { findSlots, showInSlots } from './message-slots.js';
import { checkRules, optionsOf } from './rules.js';

/** Makes every form read ASP.NET's `data-val` markup, in place of jQuery's unobtrusive validation. */
export function installAspNet(): void {
  useInEveryForm('aspnet', (scope) => ({
    name: 'aspnet',
    afterScan: () => findSlots(scope),
    fieldOptions: (options, binding) => optionsOf(binding, options),
    checkValue: (found, binding, value) => checkRules(binding, value, found),
    showMessage: (field) => showInSlots(scope, field),
  }));
}
