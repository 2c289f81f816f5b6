import { isEqual } from '../../../model/compare.js';

/** Knows which of a group's inputs a style has hidden, without making the browser lay out the page to say so. */
export class UnseenOptions {
  #inputs: HTMLInputElement[] = [];
  #unseen: HTMLInputElement[] = [];
  readonly #observer: ResizeObserver;

  constructor(onChange: () => void) {
    this.#observer = new ResizeObserver(() => {
      const before = this.#unseen;
      this.#unseen = this.#inputs.filter(({ offsetWidth }) => !offsetWidth);
      if (!isEqual(before, this.#unseen)) onChange();
    });
  }

  /** Follows these inputs and no others. */
  watch(inputs: HTMLInputElement[]): void {
    // Observing again, in the update that a callback brings, would have the browser report a loop.
    if (isEqual(inputs, this.#inputs)) return;
    this.#observer.disconnect();
    this.#inputs = inputs;
    for (const input of inputs) this.#observer.observe(input);
  }

  /** A group that is hidden as a whole may be shown and focused in one task, before any observer hears of it. */
  has(input: HTMLInputElement): boolean {
    return this.#unseen.length < this.#inputs.length && this.#unseen.includes(input);
  }
}
