import type { FormState } from '../../controller/form-state.js';
import { create, setAttribute } from '../../element/create.js';

/** The form's `success` slot. It shows from an accepted submit until the next edit or attempt. */
export class SuccessSlot {
  readonly #slot = create('slot', { name: 'success', hidden: '' });
  readonly #state: FormState;
  /** The form's counts when they were last looked at. */
  #edits = 0;
  #submits = 0;

  constructor(parent: Element, state: FormState) {
    this.#state = state;
    parent.append(this.#slot);
    state.notifier.subscribe(() => {
      // Text that is no value yet is an edit too, although no value changes.
      if (state.editCount > this.#edits || state.submitCount > this.#submits) this.hide();
      this.#noteCounts();
    });
  }

  show(): void {
    this.#noteCounts();
    this.#slot.hidden = false;
    setAttribute(this.#slot, 'part', this.#slot.assignedNodes().length > 0 && 'success');
  }

  hide(): void {
    setAttribute(this.#slot, 'hidden', '');
    this.#slot.removeAttribute('part');
  }

  scrollIntoView(): void {
    // Once the page's listeners have filled it, and a reset has taken the messages away.
    requestAnimationFrame(() => {
      if (this.#slot.hasAttribute('part')) this.#slot.scrollIntoView({ block: 'nearest' });
    });
  }

  #noteCounts(): void {
    this.#edits = this.#state.editCount;
    this.#submits = this.#state.submitCount;
  }
}
