import type { Model } from '../model/access.js';
import { isEqual } from '../model/compare.js';
import type { Field } from './field.js';
import type { FormState } from './form-state.js';

/** A form's values at the moment that they were sent. */
export class SentValues {
  /** By the paths that they had then. */
  readonly fields = new Map<string, [field: Field, value: unknown]>();
  readonly #form: FormState;
  readonly #model: Model;
  readonly #editCount: number;
  readonly #unreadable: Field[];

  constructor(form: FormState) {
    this.#form = form;
    this.#model = form.model;
    this.#editCount = form.editCount;
    this.#unreadable = unreadableFields(form);
    for (const field of form.bound) if (field.path) this.fields.set(field.path, [field, field.value]);
  }

  /** Someone has changed a value since, or has typed text that is no value yet. */
  get wereEdited(): boolean {
    const form = this.#form;
    const hasEdits = form.editCount !== this.#editCount;
    // A native date input fires no event until its date is whole.
    const hasNewText = unreadableFields(form).some((field) => hasEdits || !this.#unreadable.includes(field));
    return hasNewText || (hasEdits && !isEqual(this.#model, form.model));
  }

  /** A control holds another value, even by a script or a reset. Disabling it during the request is no change. */
  get wereReplaced(): boolean {
    this.#form.sync();
    return this.#form.bound.some(({ path, disabled, value }) => {
      const sent = this.fields.get(path);
      return !!sent && !disabled && !isEqual(value, sent[1]);
    });
  }

  /** A reset would erase nothing but what was sent. */
  get areAllThatIsHeld(): boolean {
    return !this.wereEdited && !this.wereReplaced && !unreadableFields(this.#form).length;
  }
}

function unreadableFields(form: FormState): Field[] {
  return form.bound.filter(({ binding }) => binding!.isUnreadable);
}
