import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';

/** Not every browser counts taps, so two that are this close in time and place are a double tap. */
const DOUBLE_TAP_MS = 500;
const DOUBLE_TAP_PIXELS = 20;

/** Keeps the rest of a double click from whatever has slid under the pointer, be it the next row or a submit button. */
export class DoubleClickGuard implements ReactiveController {
  readonly #host: ReactiveElement;
  #listening?: AbortController;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  /** Call this from a click that changes the layout. It lasts until a new gesture begins. */
  ignoreRestOf(click: MouseEvent): void {
    // A click that a key or a script makes has no count.
    if (!click.detail) return;
    this.#listening?.abort();
    const listening = (this.#listening = new AbortController());
    const options = { capture: true, signal: listening.signal };
    const page = this.#host.ownerDocument.defaultView!;
    let isSecondTap = false;

    const notePointer = ({ pointerType, timeStamp, clientX, clientY }: PointerEvent): void => {
      const isNear = Math.hypot(clientX - click.clientX, clientY - click.clientY) < DOUBLE_TAP_PIXELS;
      isSecondTap = pointerType !== 'mouse' && isNear && timeStamp - click.timeStamp < DOUBLE_TAP_MS;
    };
    const guard = (event: MouseEvent): void => {
      if (!event.detail) return;
      if (event.detail < 2 && !isSecondTap) return listening.abort();
      event.preventDefault();
      event.stopImmediatePropagation();
    };
    page.addEventListener('pointerdown', notePointer, options);
    for (const type of ['mousedown', 'click', 'dblclick'] as const) page.addEventListener(type, guard, options);
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }
}
