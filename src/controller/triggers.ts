// When findings are shown and async checks start, as a person edits a field and leaves it.
import type { ValidateOn } from './binding.js';
import type { Field } from './field.js';
import type { FormState } from './form-state.js';

const triggerOf = (state: FormState, field: Field): ValidateOn => field.options.validateOn ?? state.validateOn;

export function fieldEdited(state: FormState, field: Field): void {
  // Once mended, a field waits for its trigger again, so that nobody is scolded halfway through a word.
  const staysShown = field.revealed && (state.submitCount > 0 || field.shown.length > 0);
  field.noteEdit({ revealed: triggerOf(state, field) === 'change' || staysShown || field.errors.length > 0 });
  state.countEdit();
  state.sync([field]);
  field.changed();

  const checksOnChange = field.options.asyncValidateOn === 'change';
  if (checksOnChange) state.asyncChecks?.startCheck(field, { debounce: true });
  if (checksOnChange || field.revealed || state.fields.areRevealed) {
    state.validatorRules?.startChecks(field, { debounce: true });
  }
}

export function fieldLeft(state: FormState, field: Field): void {
  state.sync([field]);
  field.markTouched();
  if (!field.edited) return;
  if (triggerOf(state, field) !== 'submit') field.reveal();
  state.asyncChecks?.startCheck(field);
  state.validatorRules?.startChecks(field);
}
