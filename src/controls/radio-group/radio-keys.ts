import type { ReactiveController } from '@lit/reactive-element';
import type { GroupOptions } from '../base/group/group-options.js';

/**
 * Gives radio buttons one tab stop and arrow keys. Each native button is alone in its shadow root, so the browser sees
 * no set and does neither.
 */
export class RadioKeys implements ReactiveController {
  readonly #host: HTMLElement;
  readonly #options: GroupOptions;

  constructor(host: HTMLElement, options: GroupOptions) {
    this.#host = host;
    this.#options = options;
    host.addEventListener('keydown', (event) => this.#keyDown(event));
  }

  hostUpdated(): void {
    const { tabStop, inputs } = this.#options;
    inputs.forEach((input, index) => {
      // With no tab stop, every option may be in a hidden element, and Tab may come before its showing is noticed.
      input.tabIndex = !tabStop || input === tabStop ? 0 : -1;
      input.ariaPosInSet = `${index + 1}`;
      input.ariaSetSize = `${inputs.length}`;
    });
  }

  #keyDown(event: KeyboardEvent): void {
    const forward = this.#host.matches(':dir(rtl)') ? -1 : 1;
    const step = { ArrowDown: 1, ArrowUp: -1, ArrowRight: forward, ArrowLeft: -forward }[event.key];
    if (!step || event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
    const visible = this.#options.usableInputs.filter(({ offsetWidth }) => offsetWidth > 0);
    const index = visible.indexOf(event.composedPath()[0] as HTMLInputElement);
    if (index < 0) return;
    event.preventDefault();
    const next = visible.at((index + step) % visible.length)!;
    // After a click, WebKit would show no ring for a focus that a script gives.
    next.focus({ focusVisible: true } as FocusOptions);
    next.click();
  }
}
