/** An input finds only a datalist of its own tree, so it gets a copy that follows the author's. */
export class DatalistCopy {
  readonly #host: { readonly list: Element | null; readonly renderRoot: ParentNode };
  readonly #observer = new MutationObserver(() => this.update());

  constructor(host: { readonly list: Element | null; readonly renderRoot: ParentNode }) {
    this.#host = host;
  }

  update(): void {
    const { list, renderRoot } = this.#host;
    renderRoot.querySelector('datalist')?.remove();
    if (!list) return;
    renderRoot.append(list.cloneNode(true));
    this.#observer.observe(list, { subtree: true, childList: true, attributes: true, characterData: true });
  }

  disconnect(): void {
    this.#observer.disconnect();
  }
}
