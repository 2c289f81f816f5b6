import { isButton, isFormAssociated, isHidden, nameOfControl, type Control } from '../../form/binding/control.js';

const isAnswered = (element: Element): element is Control =>
  isFormAssociated(element) && !isButton(element) && !isHidden(element);

/** The controls that a person fills in, at or under an element. */
export function controlsIn(box: Element): Control[] {
  return isAnswered(box) ? [box] : [...box.querySelectorAll('*')].filter(isAnswered);
}

/** The selects of one of Rails's dates, which are named `born_on(1i)`, `born_on(2i)` and so on. Any other control is alone. */
export function partsOf(control: Control): Control[] {
  const stemOf = (each: Control): string | undefined => /^(.*)\(\di\)]?$/.exec(nameOfControl(each))?.[1];
  const stem = stemOf(control);
  return stem ? controlsIn(control.parentElement!).filter((each) => stemOf(each) === stem) : [control];
}

export function idsIn(element: Element, attribute: string): string[] {
  return element.getAttribute(attribute)?.match(/\S+/g) ?? [];
}
