export type NativeBox = HTMLInputElement | HTMLTextAreaElement;

/**
 * Writes to a text box, but never over typing that the control has not heard of yet. A render can come between a key
 * and the control's `input` listener: Angular, for one, renders after a listener that captures the event.
 */
export class TextGuard {
  readonly #box: NativeBox;
  /** The text that was last written or heard of. */
  #known = '';
  /** The same text before the box tidied it, as an email box does by trimming. */
  #untidied = '';

  constructor(box: NativeBox) {
    this.#box = box;
  }

  get hasUnheardText(): boolean {
    return this.#box.value !== this.#known;
  }

  /** Takes note of what is in the box now, so that `show` may replace it. */
  acknowledge(): void {
    this.#known = this.#box.value;
    this.#untidied = this.#known;
  }

  show(text: string): void {
    const box = this.#box;
    // Writing the same text would move the caret. Half a date reads as '', although something has been typed.
    if (text === this.#untidied || this.hasUnheardText || box.validity.badInput) return;
    box.value = text;
    this.#known = box.value;
    this.#untidied = text;
  }
}
