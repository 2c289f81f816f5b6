import { isComposing } from '../../../element/is-composing.js';
import type { ChipRows } from './chip-rows.js';

const MODIFIERS = ['Shift', 'Control', 'Alt', 'AltGraph', 'Meta', 'CapsLock', 'Insert'];

/** The keyboard of the chips, in the input and on their remove buttons. A key that is used up is cancelled. */
export class ChipKeys {
  readonly #input: HTMLInputElement;
  readonly #rows: ChipRows;
  readonly #remove: (index: number) => void;
  /** The key that has removed a chip, for as long as it is held. */
  #removingKey?: string;

  constructor(input: HTMLInputElement, rows: ChipRows, remove: (index: number) => void) {
    this.#input = input;
    this.#rows = rows;
    this.#remove = remove;
  }

  handle(event: KeyboardEvent): void {
    if (event.defaultPrevented || isComposing(event)) return;
    if (event.repeat && event.key === this.#removingKey) return event.preventDefault();
    this.#removingKey = undefined;
    const index = this.#rows.indexOf(event.target);
    const isUsed = index < 0 ? this.#handleInInput(event) : this.#handleOnChip(event, index);
    if (isUsed) event.preventDefault();
  }

  /** -1 for the arrow that leads to the first chip, 1 for the other, and otherwise 0. */
  #stepOf({ key, altKey, ctrlKey, metaKey, shiftKey }: KeyboardEvent): number {
    if ((key !== 'ArrowLeft' && key !== 'ArrowRight') || altKey || ctrlKey || metaKey || shiftKey) return 0;
    const isRightToLeft = getComputedStyle(this.#input).direction === 'rtl';
    return (key === 'ArrowRight') === isRightToLeft ? -1 : 1;
  }

  #handleInInput(event: KeyboardEvent): boolean {
    const last = this.#rows.count - 1;
    if (event.target !== this.#input || last < 0 || this.#input.selectionEnd) return false;
    if (this.#stepOf(event) < 0) {
      this.#rows.focus(last);
      return true;
    }
    // A Backspace that is held to erase the text stops at the chips.
    if (event.key !== 'Backspace' || this.#input.value || event.repeat) return false;
    this.#removeBy(event, last);
    return true;
  }

  #handleOnChip(event: KeyboardEvent, index: number): boolean {
    const { key } = event;
    const step = this.#stepOf(event);
    if (step) {
      this.#rows.focus(Math.max(0, index + step));
    } else if (key === 'Home' || key === 'End') {
      this.#rows.focus(key === 'Home' ? 0 : this.#rows.count);
    } else if (['Backspace', 'Delete', 'Enter', ' '].includes(key)) {
      this.#rows.focus(key === 'Backspace' && index ? index - 1 : index + 1);
      this.#removeBy(event, index);
    } else {
      // Any other key acts as it does in the input: a letter is typed, and Tab leaves the control.
      if (!MODIFIERS.includes(key)) this.#input.focus();
      return false;
    }
    return true;
  }

  #removeBy({ key }: KeyboardEvent, index: number): void {
    this.#removingKey = key;
    this.#remove(index);
  }
}
