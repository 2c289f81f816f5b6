// Keeps a field from the person but in the form. The `disabled` attribute and `show-if` would take its value out of
// the model, the checks and the post.

const DISABLED = 'data-lumeo-held-disabled';

/** Works on anything: a control of any kind, a group, or a list with its buttons. `layoutStyles` fades it. */
export function holdDisabled(element: Element, isOn: boolean): void {
  if (element.hasAttribute(DISABLED) === isOn) return;
  element.toggleAttribute(DISABLED, isOn);
  element.toggleAttribute('inert', isOn);
}

export function holdHidden(element: Element, isOn: boolean): void {
  element.toggleAttribute('hidden', isOn);
}
