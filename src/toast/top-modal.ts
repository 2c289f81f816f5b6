/** Asks the document for an element, then that element's shadow root, and so on inwards. */
function findInnermost(find: (root: DocumentOrShadowRoot) => Element | null): Element | null {
  let element = find(document);
  while (element?.shadowRoot) {
    const inner = find(element.shadowRoot);
    if (!inner || inner === element) break;
    element = inner;
  }
  return element;
}

/** Like `closest('dialog:modal')`, but it also passes through slots and shadow roots. */
function closestModal(node: Node | null | undefined): Element | undefined {
  if (!node) return undefined;
  if ((node as Element).matches?.('dialog:modal')) return node as Element;
  return closestModal((node as Element).assignedSlot ?? node.parentNode ?? (node as ShadowRoot).host);
}

export const focusedElement = (): Element | null => findInnermost((root) => root.activeElement);

/**
 * Finds the modal dialog that is on top, also in a shadow root. No API gives it, but everything outside it is inert.
 * So either it holds the focus, or its backdrop is what a pointer in the corner of the page would hit.
 */
export function topModal(): Element | undefined {
  return closestModal(focusedElement()) ?? closestModal(findInnermost((root) => root.elementFromPoint(0, 0)));
}
