import { isVisible } from '../../element/visibility.js';
import type { Cause, StepFlow } from './step-flow.js';

/** Takes focus to the heading of a new step, whenever the person went there or focus would otherwise be lost. */
export class StepFocus {
  readonly #host: HTMLElement;
  readonly #flow: StepFlow;
  readonly #progress: Element;
  /** Focus is in the steps, was until this task, or has been lost from them. */
  #isHere = false;

  constructor(host: HTMLElement, flow: StepFlow, progress: Element) {
    this.#host = host;
    this.#flow = flow;
    this.#progress = progress;
  }

  listen(signal: AbortSignal): void {
    const scrollAgain = (): void => {
      if (this.#flow.present?.heading.matches(':focus')) this.#scroll();
    };
    const options = { signal, capture: true };
    addEventListener('focusin', (event) => this.#onFocus(event), options);
    // After this event the browser restores the entry's scroll position.
    addEventListener('popstate', () => requestAnimationFrame(scrollAgain), options);
  }

  /** Runs `show`, which may hide the element that has focus. */
  keepThrough(show: () => void, cause: Cause = 'current'): void {
    const host = this.#host;
    const focused = host.shadowRoot?.activeElement ?? (host.getRootNode() as Document).activeElement;
    show();
    // A body with `display: contents` counts as invisible too.
    const isLost = !!focused && focused !== document.body && !isVisible(focused);
    const isWanted = cause !== 'current' && (cause !== 'form' || this.#isHere);
    if (!isLost && !isWanted) return;
    this.#flow.present?.focus({ preventScroll: true });
    this.#scroll();
  }

  #onFocus(event: Event): void {
    if (event.composedPath().includes(this.#host)) {
      this.#isHere = this.#flow.hasStarted = true;
    } else {
      // A condition that hides the present step moves focus out of it, just before the next step shows.
      setTimeout(() => (this.#isHere = this.#host.matches(':focus-within')));
    }
  }

  #scroll(): void {
    for (const element of [this.#progress, this.#flow.present?.heading]) element?.scrollIntoView({ block: 'nearest' });
  }
}
