function innermost(find: (root: DocumentOrShadowRoot) => Element | null): Element | null {
  let element = find(document);
  for (let inner; element?.shadowRoot && (inner = find(element.shadowRoot)) && inner !== element;) element = inner;
  return element;
}

function modalAround(node: Node | null | undefined): Element | undefined {
  if (!node) return undefined;
  if ((node as Element).matches?.('dialog:modal')) return node as Element;
  return modalAround((node as Element).assignedSlot ?? node.parentNode ?? (node as ShadowRoot).host);
}

export const focusedElement = (): Element | null => innermost((root) => root.activeElement);

/**
 * The modal dialog on top, in whichever tree. No API gives it, but all else is inert: it has the focus, or failing
 * that its backdrop is what a pointer would hit.
 */
export function topModal(): Element | undefined {
  return modalAround(focusedElement()) ?? modalAround(innermost((root) => root.elementFromPoint(0, 0)));
}
