function comesBefore(node: Node, end: Node | null): boolean {
  // The test for the next sibling only saves time: comparing positions is slow in a long list of children.
  return !end || node.nextSibling === end || !!(node.compareDocumentPosition(end) & Node.DOCUMENT_POSITION_FOLLOWING);
}

/**
 * Puts nodes in order in `parent`, before `end`, and says whether any had to move. Those that are in order already
 * are not touched, so they keep the focus. The `fixed` ones are the author's: they stay, and the rest go around them.
 */
export function placeNodes(nodes: Element[], parent: Element, end: Node | null, fixed: Set<Element>): boolean {
  let hasMoved = false;
  let next = end;
  /** The nodes that must go just before `next`, last first. */
  let pending: Element[] = [];

  function insertPending(): void {
    if (!pending.length) return;
    // Inserted as one fragment, they connect in the order of the page.
    const fragment = new DocumentFragment();
    fragment.append(...pending.reverse());
    parent.insertBefore(fragment, next);
    pending = [];
    hasMoved = true;
  }

  for (const node of [...nodes].reverse()) {
    const stays = fixed.has(node) || (node.parentNode === parent && comesBefore(node, next));
    if (stays) {
      insertPending();
      next = node;
    } else {
      pending.push(node);
    }
  }
  insertPending();
  return hasMoved;
}
