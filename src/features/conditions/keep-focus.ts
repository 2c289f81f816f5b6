import { findInForm, isExcluded, type FormController } from '../../extend/index.js';

/** Keeps focus from being lost into something that a condition has just hidden or disabled. */
export class FocusKeeper {
  readonly #form: FormController;

  constructor(form: FormController) {
    this.#form = form;
  }

  listen(root: Node, signal: AbortSignal): void {
    const onFocusOut = (event: Event): void => {
      const destination = (event as FocusEvent).relatedTarget as HTMLElement | null;
      if (destination) setTimeout(() => this.#checkArrival(destination));
    };
    root.addEventListener('focusout', onFocusOut, { signal, capture: true });
  }

  /** Call this before an element is taken out. */
  beforeExcluding(element: Element): void {
    // Not at once, as other conditions may yet hide its neighbours, or show them.
    if (element.matches(':focus-within')) queueMicrotask(() => this.#moveOnFrom(element));
  }

  /** Leaving a control may change its value, and so take out the one that Tab or a click was heading for. */
  #checkArrival(destination: HTMLElement): void {
    if (isExcluded(destination) && findInForm(this.#form, '*').includes(destination)) this.#moveOnFrom(destination);
  }

  /** Focuses the nearest thing after an element that takes focus, or else the nearest before it. */
  #moveOnFrom(lost: Element): void {
    const { activeElement } = lost.getRootNode() as Document;
    const hasMovedOn = activeElement && activeElement !== document.body && !isExcluded(activeElement);
    if (hasMovedOn) return;
    const all = findInForm(this.#form, '*');
    const index = all.indexOf(lost as HTMLElement);
    for (const candidate of [...all.slice(index), ...all.slice(0, index).reverse()]) {
      if (isExcluded(candidate) || (candidate !== lost && candidate.contains(lost))) continue;
      candidate.focus();
      if (candidate.matches(':focus-within')) return;
    }
  }
}
