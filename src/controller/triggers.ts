// When findings are shown and async checks start, as a person edits a field and leaves it.
import { lineage } from '../model/path.js';
import type { ValidateOn } from './binding.js';
import type { Field } from './field.js';
import { serverSource } from './finding-source.js';
import type { FormState } from './form-state.js';

const triggerOf = (state: FormState, field: Field): ValidateOn => field.options.validateOn ?? state.validateOn;

/** What a server said of a list or a group was about all the values in it. */
function clearServerErrorsAround({ fields }: FormState, { path }: Field): void {
  // Django spells `lines[0].product` as `lines-0-product`.
  const paths = [path, path.replace(/-(\d+)-/g, '[$1].')].flatMap((spelling) => lineage(spelling).slice(1));
  for (const around of paths) fields.get(around)?.clearFindings(serverSource);
}

export function fieldEdited(state: FormState, field: Field): void {
  // Once mended, a field waits for its trigger again, so that nobody is scolded halfway through a word.
  const staysShown = field.revealed && (state.submitCount > 0 || field.shown.length > 0);
  field.noteEdit({ revealed: triggerOf(state, field) === 'change' || staysShown || field.errors.length > 0 });
  state.countEdit();
  state.sync([field]);
  field.changed();
  clearServerErrorsAround(state, field);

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
