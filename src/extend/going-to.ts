// Taking a person to a field, and checking it before they go on.
import type { Field } from '../controller/field.js';
import type { FormController } from '../controller/form-controller.js';
import type { FieldState } from '../controller/public-feature.js';
import { validate } from '../controller/validation-run.js';
import { focusField as focusInScope } from '../form/feedback/focus.js';
import { spendPress } from '../form/submit/gesture.js';
import { scopeOf } from './scope-of.js';

/** Brings a field into sight and focuses its control. Says whether the person is now there. */
export function focusField(form: FormController, field: FieldState): boolean {
  return focusInScope(scopeOf(form), field as Field);
}

/** Runs the checks of some fields, async ones too, and shows what it finds. Focus stays where it is. */
export function validateFields(form: FormController, fields: readonly FieldState[]): Promise<boolean> {
  return validate(form.state, { part: fields as Field[] });
}

/**
 * Makes a click or a key act once, as it does on a submit button: the rest of its double click or key repeat is kept
 * from the page. Call it in the listener, and do nothing if it gives `false`.
 */
export function claimGesture(): boolean {
  return spendPress();
}
