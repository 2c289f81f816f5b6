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

/** Builds an element once and then gives copies, which is quicker for those that a form has by the thousand. */
export function stamp(build: () => HTMLElement): () => HTMLElement {
  let template: HTMLElement | undefined;
  return () => (template ??= build()).cloneNode(true) as HTMLElement;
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

/** Adds a last child when it is first wanted, and removes it when it is not. Gives the child, for the next call. */
export function toggleChild(
  parent: Element,
  child: Element | undefined,
  isWanted: boolean,
  make: () => Element,
): Element | undefined {
  if (isWanted) return child ?? parent.appendChild(make());
  child?.remove();
  return undefined;
}

export function setState(internals: ElementInternals, state: string, isOn: boolean): void {
  // eslint-disable-next-line no-restricted-properties
  const { states } = internals;
  if (isOn) states.add(state);
  else states.delete(state);
}

/** After a garbage collection, WebKit's `states.has` denies states that the element still has. */
export function hasState(element: Element, state: string): boolean {
  return element.matches(`:state(${state})`);
}
