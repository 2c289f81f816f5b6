// Looks at the page and types into it, through any shadow root.

/** The prototype's setter, because React ignores a change made through its own. */
const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set;

export function edit(input, value) {
  const inputType = value.length > input.value.length ? 'insertText' : 'deleteContentBackward';
  setValue.call(input, value);
  input.dispatchEvent(new InputEvent('input', { inputType, bubbles: true, composed: true }));
}

export function deepNodes(root, nodes = []) {
  if (root.shadowRoot) deepNodes(root.shadowRoot, nodes);
  for (let node = root.firstChild; node; node = node.nextSibling) {
    nodes.push(node);
    deepNodes(node, nodes);
  }
  return nodes;
}

export function countVisible(root, text) {
  const isVisible = ({ parentElement, parentNode }) =>
    (parentElement ?? parentNode.host).checkVisibility({ visibilityProperty: true });
  return deepNodes(root).filter((node) => node instanceof Text && node.data.includes(text) && isVisible(node)).length;
}

export function expect(what, actual, expected) {
  if (actual !== expected) throw new Error(`${what}: expected ${expected}, got ${actual}`);
}
