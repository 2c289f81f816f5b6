import type { Field } from '../../controller/field.js';
import type { FormState } from '../../controller/form-state.js';
import { readControls } from '../../form/binding/control-values.js';
import type { Control } from '../../form/binding/control.js';
import { isEqual } from '../../model/compare.js';

/** Both Angular and a draft write to a control without an event. This tells their values apart. */
export class ValueTracker {
  readonly #element: Control;
  /** Angular has written a value that the field has not read yet. It is initial for a first value or a reset. */
  #unreadWrite?: { value: unknown; isInitial: boolean };
  /** The control as `catchUp` last found it. */
  #last?: { value: unknown; isDisabled: boolean };

  constructor(element: Control) {
    this.#element = element;
  }

  noteWrite(isInitial: boolean): void {
    this.#unreadWrite = { value: this.#read(), isInitial };
  }

  /** Has the field take in what Angular has written. Says whether the control holds a draft's value that is new to Angular. */
  catchUp(state: FormState, field: Field): boolean {
    if (this.#unreadWrite) state.sync([field]);
    // With `ngModel` each radio button has a control of its own, and the pristine ones are written when another is chosen.
    const isOtherChosen = this.#element.type === 'radio' && !this.#element.checked && field.value != null;
    const write = isOtherChosen ? undefined : this.#unreadWrite;
    const last = this.#last;
    const value = this.#read();
    this.#unreadWrite = undefined;
    this.#last = { value, isDisabled: field.disabled };

    // A draft also fills a field that a condition has taken out, and announces nothing then.
    const mayBeFromDraft = field.origin === 'draft' || field.disabled || !!last?.isDisabled;
    const known = write ?? last;
    const isFromDraft = mayBeFromDraft && !!known && !isEqual(value, known.value);
    if (write?.isInitial) {
      field.setInitial(isFromDraft ? write.value : field.value);
      field.resetInteraction();
      field.setMarkedDirty(false);
    }
    if (write && last && !isFromDraft && !isEqual(value, last.value)) {
      // Only the features hear of it, so that a draft drops the older value. Angular's own write is no `lumeo-change`.
      field.setOrigin('script');
      state.features.notify('valueChanged', field, 'script');
    }
    return isFromDraft;
  }

  #read(): unknown {
    return readControls([this.#element], false);
  }
}
