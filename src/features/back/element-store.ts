// The browser keeps the state of a form-associated element with the page's history entry, and gives it back only when it
// restores the page's other controls. So this element's state lasts exactly as long as theirs does.
import { create } from '../../element/create.js';
import type { EntryStore } from './entry-store.js';

const TAG = 'lumeo-back-state';

interface StateElement extends HTMLElement {
  restored?: unknown;
  save(state: string | null): void;
}

let element: StateElement | undefined;

function defineElement(): void {
  customElements.define(
    TAG,
    class extends HTMLElement implements StateElement {
      static formAssociated = true;
      restored?: unknown;
      readonly #internals = this.attachInternals();

      formStateRestoreCallback(state: unknown): void {
        this.restored = state;
      }

      save(state: string | null): void {
        // The value is never posted, as the element is in no form.
        this.#internals.setFormValue(state && '', state);
      }
    },
  );
}

/** In the `<head>` it is in no form. It is defined only once it is there, as an element gets its state when it is upgraded. */
function placeElement(): StateElement {
  element ??= create(TAG as 'div', { name: TAG }) as HTMLElement as StateElement;
  // Turbo takes out what the next page's <head> lacks.
  if (!element.isConnected) document.head.append(element);
  if (!customElements.get(TAG)) defineElement();
  return element;
}

export const elementStore: EntryStore = {
  read: () => placeElement().restored,
  write(text) {
    if (text || element) placeElement().save(text);
  },
};
