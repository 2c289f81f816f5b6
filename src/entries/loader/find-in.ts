/** Like `querySelectorAll`, but the tree's own root may match too. */
export function findIn(tree: ParentNode, selector: string): Element[] {
  const found = [...tree.querySelectorAll(selector)];
  return tree instanceof Element && tree.matches(selector) ? [tree, ...found] : found;
}
