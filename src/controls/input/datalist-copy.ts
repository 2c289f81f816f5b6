/**
 * An input finds only a datalist of its own tree, so its shadow root gets a copy of the author's.
 * The copy follows the original until the returned observer is disconnected.
 */
export function copyDatalist(list: Element | null, shadowRoot: ParentNode): MutationObserver | undefined {
  shadowRoot.querySelector('datalist')?.remove();
  if (!list) return undefined;
  shadowRoot.append(list.cloneNode(true));
  const observer = new MutationObserver(() => {
    shadowRoot.querySelector('datalist')!.replaceWith(list.cloneNode(true));
  });
  observer.observe(list, { subtree: true, childList: true, attributes: true, characterData: true });
  return observer;
}
