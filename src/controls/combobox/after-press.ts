import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';

/** A menu or a drag may swallow the `mouseup`. */
const ENDING_EVENTS = ['mouseup', 'dragend', 'keydown'];

/** Puts off what would move the page until the mouse button is up. Otherwise a click would miss what was pressed. */
export class AfterPress implements ReactiveController {
  readonly #host: ReactiveElement;
  #listening?: AbortController;
  #isPressed = false;
  #action?: () => void;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  /** Follows the mouse from now until an action has run. */
  watch(): void {
    if (this.#listening) return;
    this.#listening = new AbortController();
    const options = { capture: true, signal: this.#listening.signal };
    for (const type of ['mousedown', ...ENDING_EVENTS]) this.#host.ownerDocument.addEventListener(type, this, options);
  }

  run(action: () => void): void {
    this.#action = action;
    if (!this.#isPressed) this.#finish();
  }

  handleEvent({ type }: Event): void {
    this.#isPressed = type === 'mousedown';
    if (this.#action) this.#finish();
  }

  hostDisconnected(): void {
    this.#listening?.abort();
    this.#listening = this.#action = undefined;
    this.#isPressed = false;
  }

  #finish(): void {
    const action = this.#action!;
    this.hostDisconnected();
    action();
  }
}
