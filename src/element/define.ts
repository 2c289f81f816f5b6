/** Registers an element, unless there is no DOM or another copy of the library has been first. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (globalThis.document && !customElements.get(tag)) customElements.define(tag, element);
}
