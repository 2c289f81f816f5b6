import { isElement } from '../../element/any-window.js';
import { matches, selectAll } from '../../element/selecting.js';

/** Like `querySelectorAll`, but the tree's own root may match too. */
export function findIn(tree: ParentNode, selector: string): Element[] {
  const found = selectAll(tree, selector);
  return isElement(tree) && matches(tree, selector) ? [tree, ...found] : found;
}
