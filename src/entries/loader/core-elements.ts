import { LumeoButton } from '../../controls/button/button.js';
import { LumeoInput } from '../../controls/input/input.js';
import { define } from '../../element/define.js';
import { LumeoFormSummary } from '../../form/feedback/form-summary.js';
import { LumeoFormField } from '../../form/field/form-field.js';
import { LumeoForm } from '../../form/form.js';

/** The classes are imported, and not their entry points, since those bring every feature. */
export function defineCoreElements(): void {
  define('lumeo-form', LumeoForm);
  define('lumeo-form-field', LumeoFormField);
  define('lumeo-form-summary', LumeoFormSummary);
  define('lumeo-button', LumeoButton);
  define('lumeo-input', LumeoInput);
}
