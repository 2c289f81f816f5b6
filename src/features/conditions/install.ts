import { reportMistake } from '../../element/mistakes.js';
import { findInForm, useInEveryForm } from '../../extend/index.js';
import { Conditions } from './conditions.js';

/** Makes `show-if`, `disabled-if`, `required-if` and `rule` work in every form. */
export function installConditions(): void {
  useInEveryForm('conditions', (form, host) => {
    if (host) return new Conditions(form, host);
    return {
      name: 'conditions',
      afterScan() {
        for (const field of findInForm(form, '[show-if],[disabled-if],[required-if],[rule]')) {
          reportMistake(field, 'a condition needs a <lumeo-form> around it.');
        }
      },
    };
  });
}
