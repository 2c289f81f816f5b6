/** Tells, at most once a frame, of the elements that may have been shown or hidden. */
export class DisplayWatcher {
  readonly #onChange: (elements: Element[]) => void;
  readonly #due = new Set<Element>();
  /** A control that loses its box changes size, whichever rule or attribute did it. */
  readonly #sizes = new ResizeObserver((entries) => entries.forEach(({ target }) => this.#note(target)));
  /** `visibility` changes no size. */
  readonly #attributes = new MutationObserver((records) => {
    for (const { target, attributeName, oldValue } of records) {
      if ((target as Element).getAttribute(attributeName!) !== oldValue) this.#note(target as Element);
    }
  });
  #listening?: AbortController;
  #frame = 0;

  constructor(onChange: (elements: Element[]) => void) {
    this.#onChange = onChange;
  }

  watch(form: Element, shadowRoots: readonly ShadowRoot[], controls: readonly Element[]): void {
    this.stop();
    this.#listening = new AbortController();
    const options = { signal: this.#listening.signal, capture: true };
    for (const control of controls) this.#sizes.observe(control);
    for (const tree of [form, ...shadowRoots]) {
      const attributeFilter = ['class', 'style', 'hidden'];
      this.#attributes.observe(tree, { subtree: true, attributeFilter, attributeOldValue: true });
      for (const type of ['focusin', 'transitionend']) {
        tree.addEventListener(type, ({ target }) => this.#note(target as Element), options);
      }
    }
  }

  /** Watches some controls in place of others. */
  replace(before: Iterable<Element>, now: readonly Element[]): void {
    for (const control of before) this.#sizes.unobserve(control);
    for (const control of now) this.#sizes.observe(control);
  }

  stop(): void {
    this.#listening?.abort();
    this.#sizes.disconnect();
    this.#attributes.disconnect();
    cancelAnimationFrame(this.#frame);
    this.#due.clear();
  }

  #note(element: Element): void {
    if (!this.#due.size) this.#frame = requestAnimationFrame(() => this.#tell());
    this.#due.add(element);
  }

  #tell(): void {
    const elements = [...this.#due];
    this.#due.clear();
    this.#onChange(elements);
  }
}
