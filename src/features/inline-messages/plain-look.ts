import { css } from '@lit/reactive-element';
import { create } from '../../element/create.js';
import type { Control } from '../../form/binding/control.js';
import type { Look, Place } from './look.js';
import { controlsIn } from './page-controls.js';

/** With no specificity, so that any rule of the page wins. A message with a class is the page's to colour. */
const pageStyles = css`
  :where(span[data-lumeo-made]) {
    display: block;
  }

  :where(span[data-lumeo-made]:not([class])) {
    margin-top: 0.25em;
    color: var(--lumeo-destructive, light-dark(#c81e1e, #f87171));
    color-scheme: var(--_lumeo-scheme, inherit);
    font-weight: 500;
    overflow-wrap: anywhere;
  }

  :where(span[data-lumeo-made][data-lumeo-message='warning']:not([class])) {
    color: var(--lumeo-warning, light-dark(#92400e, #fbbf24));
  }

  :where(span[data-lumeo-made][data-lumeo-message='info']:not([class])) {
    color: inherit;
  }

  [data-lumeo-cleared] {
    display: none !important;
  }
`;

/** Gives the tree that a message stands in the few rules that it needs. */
export function adoptMessageStyles(slot: Element): void {
  const sheets = (slot.getRootNode() as Partial<Document>).adoptedStyleSheets;
  const sheet = pageStyles.styleSheet!;
  // A sheet cannot be adopted in another document.
  if (sheets && slot.ownerDocument === document && !sheets.includes(sheet)) sheets.push(sheet);
}

/** A message in one of these would be invalid HTML, or a part of the control's name. */
const TAKES_NO_MESSAGE = 'label,ul,ol,dl';

/** In a row of one control and its unit or button, a message would be squeezed in beside them. */
function isRowOf(box: Element, controls: readonly Control[]): boolean {
  const { display, flexDirection } = getComputedStyle(box);
  const isRow = display.endsWith('flex') && flexDirection.startsWith('row');
  return isRow && !box.matches('form,lumeo-form') && controlsIn(box).every((each) => controls.includes(each));
}

/** After the last control, its label, and any box that belongs to them alone. */
export function placeAfter(controls: readonly Control[]): Place {
  const last = controls.at(-1)!;
  let anchor: Element = last.closest('label') ?? last;
  while (anchor.parentElement && !anchor.parentElement.contains(controls[0])) {
    // The buttons of a group may stand in the cells of a table.
    if (anchor.matches('td,th')) return [anchor, 'beforeend'];
    anchor = anchor.parentElement;
  }
  if (anchor.matches('td,th')) return [anchor, 'beforeend'];
  const label = [...(last.labels ?? [])].find((each) => each.parentNode === anchor.parentNode);
  if (label && anchor.compareDocumentPosition(label) & Node.DOCUMENT_POSITION_FOLLOWING) anchor = label;
  for (let box = anchor.parentElement; box; box = box.parentElement) {
    if (!box.matches(TAKES_NO_MESSAGE) && !isRowOf(box, controls)) break;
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
