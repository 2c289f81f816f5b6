// When findings are shown and async checks start, as a person edits a field and leaves it.
import type { ValidateOn } from './binding.js';
import type { Field } from './field.js';

const triggerOf = ({ options, form }: Field): ValidateOn => options.validateOn ?? form.validateOn ?? 'blur';

export function fieldEdited(field: Field): void {
  const { form } = field;
  // Once mended, a field waits for its trigger again, so that nobody is scolded halfway through a word.
  const staysShown = field.revealed && (form.submitCount > 0 || field.shown.length > 0);
  field.revealed = triggerOf(field) === 'change' || staysShown || field.errors.length > 0;
  field.edited = true;
  form.editCount++;
  form.onRowsChanged = undefined;
  field.isQuiet = false;
  form.sync([field]);
  field.changed();

  const checksOnChange = field.options.asyncValidateOn === 'change';
  if (checksOnChange) form.fieldRules.startCheck(field, true);
  if (checksOnChange || field.revealed || form.revealed) form.validatorRules.startChecks(field, true);
}

export function fieldLeft(field: Field): void {
  const { form } = field;
  form.sync([field]);
  field.touched = true;
  field.changed();
  if (!field.edited) return;
  if (triggerOf(field) !== 'submit') field.reveal();
  form.fieldRules.startCheck(field);
  form.validatorRules.startChecks(field);
}
