import { create, setAttribute, setText } from '../../element/create.js';
import { saySignature } from '../../messages/sections/signature.js';
import { CROSS, drawIcon } from '../../theme/icon-button.js';
import type { SignatureValue } from './signature-value.js';

const UNDO = 'M9 14 4 9l5-5M4 9h10.5a5.5 5.5 0 0 1 0 11H11';

function createButton(part: string, icon: string, act: () => void): HTMLButtonElement {
  const button = create('button', { type: 'button', part }, drawIcon(icon));
  // Safari focuses no button, so focus would go to the text box and open a phone's keyboard.
  button.onmousedown = (event) => event.preventDefault();
  button.onclick = (event) => {
    // So would a label around the control.
    event.preventDefault();
    button.focus();
    act();
  };
  return button;
}

/** A button with nothing left to do is not `disabled`, as it would then lose focus. */
function showButton(button: HTMLButtonElement, label: string, isUseful: boolean, isLocked: boolean): void {
  button.hidden = isLocked;
  setAttribute(button, 'title', label);
  setAttribute(button, 'aria-label', label);
  setAttribute(button, 'aria-disabled', !isUseful && 'true');
  setAttribute(button, 'tabindex', !isUseful && '-1');
}

/** The row under the pad: the box for a typed name, Undo and Clear. */
export class PadTools {
  readonly element: HTMLElement;

  readonly #value: SignatureValue;
  readonly #nameLabel = create('span', { part: 'name-label', id: 'name-label' });
  readonly #undo = createButton('undo', UNDO, () => this.#value.undo());
  readonly #clear = createButton('clear', CROSS, () => this.#value.clear());

  constructor(value: SignatureValue) {
    const { input } = value.entry;
    this.#value = value;
    input.autocapitalize = 'words';
    // The box is named by the field, like every control. A screen reader says these words as it enters the group.
    const label = create('label', {}, this.#nameLabel, input);
    const group = create('div', { role: 'group', 'aria-labelledby': 'name-label' }, label);
    this.element = create('div', { class: 'tools' }, group, this.#undo, this.#clear);
  }

  show(locale: string, isLocked: boolean): void {
    const { entry, current, canUndo, canClear } = this.#value;
    entry.show(current.name, '');
    // An empty box would run left to right on any page.
    setAttribute(entry.input, 'dir', !!current.name && 'auto');
    setText(this.#nameLabel, saySignature(isLocked ? 'signatureTyped' : 'signatureType', locale));
    showButton(this.#undo, saySignature('signatureUndo', locale), canUndo, isLocked);
    showButton(this.#clear, saySignature('signatureClear', locale), canClear, isLocked);
  }
}
