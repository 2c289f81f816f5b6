/** Whether an element is rendered, and hidden by neither `display` nor `visibility`. */
export function isVisible(element: Element): boolean {
  return element.checkVisibility({ visibilityProperty: true });
}
