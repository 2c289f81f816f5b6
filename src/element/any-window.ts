// A form may be moved into a frame. Its nodes, events and files are then of that window's classes, so `instanceof` fails.

export function isElement(node: unknown): node is Element {
  return (node as Node | null | undefined)?.nodeType === Node.ELEMENT_NODE;
}

export function hasTag<Tag extends keyof HTMLElementTagNameMap>(
  node: unknown,
  tag: Tag,
): node is HTMLElementTagNameMap[Tag] {
  return (node as Element | null | undefined)?.localName === tag;
}

export function isFile(value: unknown): value is File {
  return (value as Record<symbol, unknown> | null | undefined)?.[Symbol.toStringTag] === 'File';
}

export function windowOf(element: Element): typeof window {
  return element.ownerDocument.defaultView ?? window;
}
