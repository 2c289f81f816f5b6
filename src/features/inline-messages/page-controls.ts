import { isButton, isFormAssociated, isHidden, nameOfControl, type Control } from '../../form/binding/control.js';

const isAnswered = (element: Element): element is Control =>
  isFormAssociated(element) && !isButton(element) && !isHidden(element);

/** The controls that a person fills in, at or under an element. */
export function controlsIn(box: Element): Control[] {
  return isAnswered(box) ? [box] : [...box.querySelectorAll('*')].filter(isAnswered);
}

/** The selects of one of Rails's dates are named `born_on(1i)`, `born_on(2i)` and so on. */
const railsStemOf = (control: Control): string | undefined => /^(.*)\(\di\)]?$/.exec(nameOfControl(control))?.[1];
/** The boxes of a Django `MultiWidget` may have any names, but their ids are `id_arrival_0`, `id_arrival_1` and so on. */
const djangoStemOf = ({ id }: Control): string | undefined => /^(id_.+)_(\d+|day|month|year)$/.exec(id)?.[1];

function siblingsAlike(control: Control, stemOf: (control: Control) => string | undefined): Control[] | undefined {
  const stem = stemOf(control);
  return stem && control.parentElement
    ? controlsIn(control.parentElement).filter((each) => stemOf(each) === stem)
    : undefined;
}

/** The controls that a server takes for one field, such as the boxes of a date. Any other control is alone. */
export function partsOf(control: Control): Control[] {
  const boxes = siblingsAlike(control, djangoStemOf);
  // Separate fields, such as `address_1` and `address_2`, count from 1 or have a label each.
  const isOneWidget = boxes?.every(({ id, labels }, index) => (index ? !labels?.length : !/_[1-9]\d*$/.test(id)));
  return (isOneWidget ? boxes : siblingsAlike(control, railsStemOf)) ?? [control];
}

export function idsIn(element: Element, attribute: string): string[] {
  return element.getAttribute(attribute)?.match(/\S+/g) ?? [];
}
