import { setAttribute } from '../element/create.js';
import { closest, selectAll } from '../element/selecting.js';
import { focusedElement } from './top-modal.js';

/** In order of preference. The first is the bottom, or wherever the page's own styles have put the toasts. */
const PLACES = [undefined, 'top', 'middle'];

/** What may send a form or lead on to its next step. A form's steps keep their own buttons in a shadow root. */
const BUTTONS = 'button,input[type=submit],input[type=image],lumeo-button,[data-action=next]';
const STEPS = 'lumeo-form-steps';

/** Covering the focused element is worse than covering any number of buttons. */
const FOCUS_COST = 1000;

/** The element, and the host of each shadow root around it. */
function withHosts(element: Element | null | undefined): Element[] {
  return element ? [element, ...withHosts((element.getRootNode() as Partial<ShadowRoot>).host)] : [];
}

function findFormButtons(root: ParentNode): Element[] {
  const leadsOn = ({ form, type, dataset }: HTMLButtonElement): boolean =>
    dataset.action === 'next' || (!!form && /submit|image/.test(type));
  const ofSteps = selectAll(root, STEPS).flatMap((steps) => [
    ...(steps.shadowRoot?.querySelectorAll('lumeo-button') ?? []),
  ]);
  return [...selectAll<HTMLButtonElement>(root, BUTTONS).filter(leadsOn), ...ofSteps];
}

function overlaps(a: DOMRect, b: DOMRect): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

/**
 * Moves the toasts off the focused element, with its field's label and message, and off the buttons that send forms.
 * They stay where they are unless another place is better. `scope` is the body, or the modal dialog on top.
 */
export function keepClear(region: HTMLElement, scope: Element | null): void {
  if (!scope) return;
  const focused = withHosts(focusedElement());
  const field = focused.map((element) => closest(element, 'lumeo-form-field')).find(Boolean);
  const isOnPage = focused[0] !== scope && !region.contains(focused[0]);
  // A focused element that fills most of the window, such as `<main>`, cannot be avoided.
  const focusedBoxes = (isOnPage ? [focused[0], field] : [])
    .flatMap((element) => element?.getBoundingClientRect() ?? [])
    .filter(({ height }) => height < innerHeight / 2);
  // A form in an application's shadow root is found by the focus in it.
  const roots = [scope, ...focused.slice(0, -1).map((element) => element.getRootNode() as ShadowRoot)];
  const buttonBoxes = roots.flatMap(findFormButtons).map((button) => button.getBoundingClientRect());

  const costAt = (place: string | undefined): number => {
    setAttribute(region, 'data-place', place);
    const box = region.getBoundingClientRect();
    const countCovered = (boxes: DOMRect[]): number => boxes.filter((other) => overlaps(box, other)).length;
    return countCovered(focusedBoxes) * FOCUS_COST + countCovered(buttonBoxes);
  };

  const present = region.dataset.place;
  // The middle is where people read, so the toasts leave it as soon as they can.
  if (present !== 'middle' && !costAt(present)) return;
  const places = present === 'top' ? [present, ...PLACES] : PLACES;
  const costs = places.map(costAt);
  setAttribute(region, 'data-place', places[costs.indexOf(Math.min(...costs))]);
}
