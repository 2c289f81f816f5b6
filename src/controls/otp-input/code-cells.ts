import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { create, setAttribute, setText } from '../../element/create.js';

/** More would be too narrow to read on a phone. */
const MOST_CELLS = 12;

/** Characters that take more or less than one place, and so would part the cells from the caret. */
const UNEVEN = /[\p{M}\p{Cf}\u{10000}-\u{10ffff}]/u;

/** Draws the input's text, caret and selection as cells. Text that does not fit them is left to the input to show. */
export class CodeCells implements ReactiveController {
  readonly box: HTMLElement;

  readonly #host: ReactiveElement & { readonly length: number };
  readonly #input: HTMLInputElement;
  readonly #row = create('div', { class: 'cells', 'aria-hidden': 'true', translate: 'no' });

  constructor(host: ReactiveElement & { readonly length: number }, input: HTMLInputElement) {
    this.#host = host;
    this.#input = input;
    this.box = create('div', { part: 'base', class: 'box', dir: 'ltr' }, input, this.#row);
    for (const type of ['focus', 'blur', 'selectionchange']) input.addEventListener(type, this);
    host.addController(this);
  }

  /** Whether the cells are drawn. */
  get areShown(): boolean {
    return !this.#row.hidden;
  }

  /** The place of the cell that is nearest to a point of the window. */
  indexAt(clientX: number): number {
    const cells = [...this.#row.children];
    return cells.slice(1).filter((cell) => cell.getBoundingClientRect().left <= clientX).length;
  }

  show(): void {
    const { length } = this.#host;
    const { value } = this.#input;
    const fits = length <= MOST_CELLS && value.length <= length && !UNEVEN.test(value);
    this.#row.hidden = !fits;
    this.box.classList.toggle('has-cells', fits);
    if (!fits) return;
    if (this.#row.children.length !== length) {
      this.#row.replaceChildren(...Array.from({ length }, () => create('span')));
    }
    [...this.#row.children].forEach((cell, index) => this.#draw(cell, index));
  }

  hostDisconnected(): void {
    this.#host.ownerDocument.removeEventListener('selectionchange', this);
  }

  handleEvent({ type }: Event): void {
    // Some browsers tell only the document of a selection in a shadow root.
    if (type === 'focus') this.#host.ownerDocument.addEventListener('selectionchange', this);
    if (type === 'blur') this.hostDisconnected();
    this.show();
  }

  #draw(cell: Element, index: number): void {
    const { value, selectionStart, selectionEnd } = this.#input;
    const [start, end] = [selectionStart!, selectionEnd!];
    const hasFocus = this.#host.shadowRoot?.activeElement === this.#input;
    const isSelected = hasFocus && index >= start && index < end;
    const hasCaret = hasFocus && start === end && index === Math.min(start, this.#host.length - 1);
    setText(cell, value[index]);
    setAttribute(cell, 'part', `cell${isSelected ? ' selected' : ''}${hasCaret ? ' active' : ''}`);
    cell.classList.toggle('caret-after', hasCaret && start > index);
  }
}
