/** Every node of one type in a syntax tree, outermost first. */
export function nodesOfType(type, node) {
  const children = Object.values(node).filter((child) => child && typeof child === 'object');
  return [...(node.type === type ? [node] : []), ...children.flatMap((child) => nodesOfType(type, child))];
}
