import type { Model } from '../model/access.js';
import { isEqual } from '../model/compare.js';
import type { Field } from './field.js';
import type { FormState } from './form-state.js';
import { sentFieldsOf, type SentFields } from './sent-fields.js';

function unreadableFields({ fields }: FormState): Field[] {
  return fields.bound.filter(({ binding }) => binding!.isUnreadable);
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
    this.markAsSaved = state.saved.noteSend();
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
