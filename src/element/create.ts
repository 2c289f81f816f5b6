/**
 * Builds an element. The elements that stand in every field use this instead of a template:
 * they mount faster, and a page that has only them does not load lit-html.
 */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const name in attributes) element.setAttribute(name, attributes[name]);
  element.append(...children);
  return element;
}

/** Sets an attribute, or removes it for `null`, `undefined` and `false`. Leaves an equal one untouched. */
export function setAttribute(element: Element, name: string, value: string | false | null | undefined): void {
  if (value == null || value === false) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** Leaves equal text untouched, so that a live region does not repeat it. */
export function setText(node: Node, text = ''): void {
  if (node.textContent !== text) node.textContent = text;
}

export function setState(internals: ElementInternals, state: string, isOn: boolean): void {
  // eslint-disable-next-line no-restricted-properties
  internals.states[isOn ? 'add' : 'delete'](state);
}

/** After a garbage collection, WebKit's `states.has` denies states that the element still has. */
export function hasState(element: Element, state: string): boolean {
  return element.matches(`:state(${state})`);
}
