import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';

/** A native menu or a drag can swallow the release, so the next key ends the press too. */
const ENDS_OF_A_PRESS = ['mouseup', 'dragstart', 'keydown'];

/**
 * Holds back a change of layout that a press elsewhere has caused by taking focus. Made at once, it would move what is
 * being pressed from under the pointer, and the click would be lost.
 */
export class PressWatch implements ReactiveController {
  readonly #host: ReactiveElement;
  #listening?: AbortController;
  #isPressed = false;
  #held?: () => void;

  constructor(host: ReactiveElement, hasChips = (): boolean => true) {
    this.#host = host;
    host.addController(this);
    host.addEventListener('focus', () => hasChips() && this.#listen());
  }

  /** Whether an action is waiting. */
  get isHolding(): boolean {
    return !!this.#held;
  }

  /** Call this as focus leaves. The action runs at once, or after the click that is under way. */
  afterPress(action: () => void): void {
    this.#held = action;
    if (!this.#isPressed) this.#finish();
  }

  hostDisconnected(): void {
    this.#finish();
  }

  handleEvent({ type }: Event): void {
    this.#isPressed = type === 'mousedown';
    // The click comes in the same task as the release.
    if (!this.#isPressed && this.#held) setTimeout(() => this.#held && this.#finish());
  }

  #listen(): void {
    // Focus is back, as after a refused submit, so the person can go on with their text.
    this.#held = undefined;
    if (this.#listening) return;
    this.#listening = new AbortController();
    const options = { capture: true, signal: this.#listening.signal };
    for (const type of ['mousedown', ...ENDS_OF_A_PRESS]) {
      this.#host.ownerDocument.defaultView!.addEventListener(type, this, options);
    }
  }

  #finish(): void {
    const action = this.#held;
    this.#listening?.abort();
    this.#listening = undefined;
    this.#isPressed = false;
    this.#held = undefined;
    action?.();
  }
}
