/** Whether an element is rendered, and hidden by neither `display` nor `visibility`. */
export function isVisible(element: Pick<Element, 'checkVisibility'>): boolean {
  return element.checkVisibility({ visibilityProperty: true });
}

/** The element that this one is shown in: its slot, its parent, or the host of its shadow root. */
export function boxAround(element: Element): Element | undefined {
  return element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
}
