import { isButton, isFormAssociated, isHidden, type Control } from '../../form/binding/control.js';

const isAnswered = (element: Element): element is Control =>
  isFormAssociated(element) && !isButton(element) && !isHidden(element);

/** The controls that a person fills in, at or under an element. */
export function controlsIn(box: Element): Control[] {
  return isAnswered(box) ? [box] : [...box.querySelectorAll('*')].filter(isAnswered);
}

export function idsIn(element: Element, attribute: string): string[] {
  return element.getAttribute(attribute)?.match(/\S+/g) ?? [];
}
