import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';

type GrowingHost = ReactiveElement & { readonly autoGrow: boolean };

/** Makes a textarea as tall as its text. CSS does that where it has `field-sizing`, and elsewhere this measures. */
export class AutoGrow implements ReactiveController {
  readonly #host: GrowingHost;
  readonly #box: HTMLElement;
  readonly #textarea: HTMLTextAreaElement;
  #widthObserver?: ResizeObserver;

  constructor(host: GrowingHost, box: HTMLElement, textarea: HTMLTextAreaElement) {
    this.#host = host;
    this.#box = box;
    this.#textarea = textarea;
  }

  hostConnected(): void {
    this.#widthObserver?.observe(this.#host);
  }

  hostDisconnected(): void {
    this.#widthObserver?.disconnect();
  }

  hostUpdated(): void {
    const { autoGrow } = this.#host;
    if (autoGrow) this.#textarea.style.setProperty('--_rows', `${this.#textarea.rows}`);
    if (autoGrow && !this.#widthObserver && !CSS.supports('field-sizing', 'content')) {
      // Resizing inside the observer's own callback is reported as an error.
      this.#widthObserver = new ResizeObserver(() => requestAnimationFrame(() => this.#fitText()));
      this.#widthObserver.observe(this.#host);
    }
    if (this.#widthObserver) this.#fitText();
  }

  #fitText(): void {
    const textarea = this.#textarea;
    // The box holds its height while the text is measured, so that the page does not scroll.
    this.#box.style.paddingBottom = textarea.style.height;
    textarea.style.height = '';
    if (this.#host.autoGrow && textarea.scrollHeight) textarea.style.height = `${textarea.scrollHeight}px`;
    this.#box.style.paddingBottom = '';
  }
}
