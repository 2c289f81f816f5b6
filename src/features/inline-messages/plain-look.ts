import { create } from '../../element/create.js';
import { labelsOf } from '../../element/labels-of.js';
import { matches } from '../../element/selecting.js';
import type { Control } from '../../form/binding/control.js';
import type { Look, Place } from './look.js';
import { controlsIn, partsOf } from './page-controls.js';

/** A message in one of these would be invalid HTML, or a part of the control's name. */
const TAKES_NO_MESSAGE = 'label,ul,ol,dl';

/** In a row of one control and its unit or button, a message would be squeezed in beside them. */
function isRowOf(box: Element, controls: readonly Control[]): boolean {
  const { display, flexDirection } = getComputedStyle(box);
  const isRow = display.endsWith('flex') && flexDirection.startsWith('row');
  return isRow && !matches(box, 'form,lumeo-form') && controlsIn(box).every((each) => controls.includes(each));
}

const isSoleChild = (element: Element): boolean =>
  !!element.parentElement &&
  matches(element.parentElement, 'div,span') &&
  element.parentElement.childElementCount === 1;

/** A later sibling that is the control's label, or holds only that, as Rails's wrapper for an error does. */
function labelBoxAfter(anchor: Element, control: Control): Element | undefined {
  const boxes = labelsOf(control).flatMap((label) => (isSoleChild(label) ? [label, label.parentElement!] : [label]));
  const follows = (box: Element): boolean => !!(anchor.compareDocumentPosition(box) & Node.DOCUMENT_POSITION_FOLLOWING);
  return boxes.find((box) => box.parentNode === anchor.parentNode && follows(box));
}

function endOfParts(anchor: Element, control: Control): Element {
  return labelBoxAfter(anchor, control) ?? (anchor === control ? partsOf(control).at(-1)! : anchor);
}

/** After the last control, its label, and any box that belongs to them alone. */
export function placeAfter(controls: readonly Control[]): Place {
  const last = controls.at(-1)!;
  let anchor: Element = last.closest('label') ?? last;
  if (isSoleChild(anchor) && labelBoxAfter(anchor.parentElement!, last)) anchor = anchor.parentElement!;
  while (anchor.parentElement && !anchor.parentElement.contains(controls[0])) {
    // The buttons of a group may stand in the cells of a table.
    if (anchor.matches('td,th')) return [anchor, 'beforeend'];
    anchor = anchor.parentElement;
  }
  if (anchor.matches('td,th')) return [anchor, 'beforeend'];
  anchor = endOfParts(anchor, last);
  for (let box = anchor.parentElement; box; box = box.parentElement) {
    if (!matches(box, TAKES_NO_MESSAGE) && !isRowOf(box, controls)) break;
    anchor = box;
  }
  return [anchor, 'afterend'];
}

export const plainLook: Look = {
  placeFor: placeAfter,
  // A <div> in a <p> would not survive being serialised.
  createSlot: () => create('span'),
  marksFor: () => [],
};
