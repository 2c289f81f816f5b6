// Checking a part of a form, and going to what is wrong.
import type { Field } from '../controller/field.js';
import type { FormController } from '../controller/form-controller.js';
import type { FieldState } from '../controller/public-feature.js';
import { validate } from '../controller/validation-run.js';
import { focusField as focusInScope } from '../form/feedback/focus.js';
import { scopeOf } from './scope-of.js';

/** Runs the checks of some fields, async ones too, and shows what it finds. Focus stays where it is. */
export function validateFields(form: FormController, fields: readonly FieldState[]): Promise<boolean> {
  return validate(form.state, { part: fields as Field[] });
}

/** Brings a field into sight and focuses its control. Says whether the person is now there. */
export function focusField(form: FormController, field: FieldState): boolean {
  return focusInScope(scopeOf(form), field as Field);
}
