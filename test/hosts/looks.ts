const STYLES = ['color', 'backgroundColor', 'borderTop', 'borderRadius', 'fontSize'];

const deepElements = (root) =>
  [...root.querySelectorAll('*')].flatMap((each) => [each, ...(each.shadowRoot ? deepElements(each.shadowRoot) : [])]);

/** One line for each visible part of each element under a root: its place, size and colours. */
export function looksOf(root) {
  const parts = deepElements(root).filter((each) => each.hasAttribute('part') && each.getClientRects().length);
  for (const part of parts) for (const transition of part.getAnimations()) transition.cancel();
  const origin = root.getBoundingClientRect();
  return parts.map((part) => {
    const { x, y, width, height } = part.getBoundingClientRect();
    const style = root.ownerDocument.defaultView.getComputedStyle(part);
    const box = [x - origin.x, y - origin.y, width, height].map((length) => length.toFixed(1));
    return [part.getRootNode().host?.localName, part.part, ...box, ...STYLES.map((name) => style[name])].join(' ');
  });
}
