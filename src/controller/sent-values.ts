import { getAt, setAt, type Model } from '../model/access.js';
import { clone, isEqual } from '../model/compare.js';
import { Baseline, rowOf } from './baseline.js';
import type { Field } from './field.js';
import type { FormState } from './form-state.js';
import { sentFieldsOf, type SentFields } from './sent-fields.js';

function unreadableFields({ fields }: FormState): Field[] {
  return fields.bound.filter(({ binding }) => binding!.isUnreadable);
}

/** What counts as saved if the server accepts the form as it is now. */
function baselineIfSaved({ values, fields, saved }: FormState): Baseline {
  const before = saved.baseline;
  const sent = new Baseline(values.current);
  for (const path of values.retiredPaths) {
    sent.absent.add(path);
    // A value that was never sent is still as it was saved before.
    const unsent = !rowOf(path) && before.wasAbsent(path) ? getAt(before.model, path) : undefined;
    if (unsent !== undefined) setAt(sent.model, path, clone(unsent));
  }
  for (const field of fields.bound) if (!field.disabled || sent.hasRowFor(field.path)) sent.set(field, field.value);
  return sent;
}

/** A form's values at the moment that they were sent. */
export class SentValues {
  readonly fields: SentFields;
  /** Makes them the values that unsaved changes are measured from. */
  readonly markAsSaved: () => void;
  readonly #state: FormState;
  readonly #model: Model;
  readonly #editCount: number;
  readonly #unreadable: Field[];

  constructor(state: FormState) {
    this.#state = state;
    state.sync();
    this.markAsSaved = state.saved.noteSend(baselineIfSaved(state));
    this.#model = state.model;
    this.fields = sentFieldsOf(state);
    this.#editCount = state.editCount;
    this.#unreadable = unreadableFields(state);
  }

  /** Someone has changed a value since, or has typed text that is no value yet. */
  get wereEdited(): boolean {
    const state = this.#state;
    const hasEdits = state.editCount !== this.#editCount;
    // A native date input fires no event until its date is whole.
    const hasNewText = unreadableFields(state).some((field) => hasEdits || !this.#unreadable.includes(field));
    return hasNewText || (hasEdits && !isEqual(this.#model, state.model));
  }

  /** A control holds another value, even by a script or a reset. Disabling it during the request is no change. */
  get wereReplaced(): boolean {
    this.#state.host?.refresh();
    return this.#state.fields.bound.some(({ path, binding }) => {
      const sent = this.fields.get(path);
      return !!sent && !binding!.disabled && !isEqual(binding!.read(), sent.value);
    });
  }

  /** A reset would erase nothing but what was sent. */
  get isSafeToReset(): boolean {
    return !this.wereEdited && !this.wereReplaced && !unreadableFields(this.#state).length;
  }
}
