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

function visibleWithText(root, text) {
  return deepNodes(root)
    .filter((node) => node instanceof Text && node.data.includes(text))
    .map(({ parentElement, parentNode }) => parentElement ?? parentNode.host)
    .filter((element) => element.checkVisibility({ visibilityProperty: true }));
}

export const countVisible = (root, text) => visibleWithText(root, text).length;

export function expect(what, actual, expected) {
  if (actual !== expected) throw new Error(`${what}: expected ${expected}, got ${actual}`);
}

export function focusedElement() {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

export function isOnScreen(element) {
  const { top, bottom } = element.getBoundingClientRect();
  return bottom > 0 && top < innerHeight;
}

/** Whether the text shows under each input that is on screen, and above the input after it. */
export function showsUnderInputsOnScreen(root, text) {
  const topOf = (element) => element?.getBoundingClientRect().top ?? Infinity;
  const inputs = deepNodes(root).filter(({ localName }) => localName === 'input');
  const messageTops = visibleWithText(root, text).map(topOf);
  const hasMessage = (index) => {
    const [from, to] = [topOf(inputs[index]), topOf(inputs[index + 1])];
    return messageTops.some((top) => top > from && top < to);
  };
  return inputs.some(isOnScreen) && inputs.every((input, index) => !isOnScreen(input) || hasMessage(index));
}
