import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';

/** Keeps the rest of a double click from whatever has slid under the pointer, inside the control or below it. */
export class RepeatedClicks implements ReactiveController {
  readonly #host: ReactiveElement;
  #listening?: AbortController;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  /** Call this from a click that changes the layout. It lasts until a new gesture begins. */
  ignore(): void {
    this.#listening?.abort();
    this.#listening = new AbortController();
    const options = { capture: true, signal: this.#listening.signal };
    for (const type of ['mousedown', 'click', 'dblclick']) {
      this.#host.ownerDocument.addEventListener(type, this, options);
    }
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }

  handleEvent(event: Event): void {
    const { detail } = event as MouseEvent;
    if (detail === 1) this.#listening!.abort();
    if (detail < 2) return;
    event.preventDefault();
    event.stopPropagation();
  }
}
