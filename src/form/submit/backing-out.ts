import type { Attempt } from '../../controller/attempt.js';
import { isElement, windowOf } from '../../element/any-window.js';
import { matches } from '../../element/selecting.js';
import { isSubmitButton, type Control } from '../binding/control.js';
import { boxAround, isVisible } from '../../element/visibility.js';

const DIALOGS = 'dialog,[popover],[role$=dialog]';

/** The open dialogs and popovers that a form is shown in, through slots and shadow roots. */
function dialogsAround(element: Element): Element[] {
  const box = boxAround(element);
  if (!box) return [];
  return matches(box, DIALOGS) && isVisible(box) ? [box, ...dialogsAround(box)] : dialogsAround(box);
}

/** Gives the function that says whether, since now, the form's dialog has closed or the page has begun to leave. */
export function watchLeaving(form: Element, signal: AbortSignal, onLeave?: () => void): () => boolean {
  const dialogs = dialogsAround(form);
  // A router changes the path without any event.
  const { pathname } = location;
  let hasLeft = false;
  const leave = ({ type, defaultPrevented }: Event): void => {
    // Whoever is asked whether to leave may well stay.
    if (type !== 'beforeunload' || !defaultPrevented) hasLeft = true;
    onLeave?.();
  };
  // The next page may be slow to come, and only `beforeunload` tells of it in time. Safari on a phone has only `pagehide`.
  for (const type of ['beforeunload', 'pagehide']) addEventListener(type, leave, { signal });
  for (const dialog of dialogs) {
    for (const type of ['beforetoggle', 'close']) dialog.addEventListener(type, leave, { signal });
  }
  return () => hasLeft || pathname !== location.pathname || !dialogs.every(isVisible);
}

/** A link that replaces the page, or a button such as Cancel. Buttons in a field, which show a password, are neither. */
function isWayOut(event: MouseEvent, form: HTMLFormElement, places: Element[]): boolean {
  const path = event.composedPath().filter((node) => isElement(node));
  const find = (selector: string): Element | undefined => path.find((element) => matches(element, selector));
  if (find('a[href]:not([target=_blank],[download])')) return !(event.ctrlKey || event.metaKey || event.shiftKey);
  return (
    !!find('button,[type=button],[role=button]') &&
    !find('lumeo-form-field') &&
    places.some((place) => path.includes(place)) &&
    !(path as Control[]).some((button) => button.form === form && isSubmitButton(button))
  );
}

/** Calls an attempt off when the person backs out of it. Gives the function that says so where no event has. */
export function watchBackingOut(form: HTMLFormElement, host: Element, attempt: Attempt): () => boolean {
  const { signal } = attempt;
  const options = { capture: true, signal };
  const places = [form, host, ...dialogsAround(form)];
  const callOff = (): void => attempt.callOff();
  windowOf(form).addEventListener('popstate', callOff, options);
  windowOf(form).addEventListener('keydown', ({ key }) => key === 'Escape' && callOff(), options);
  windowOf(form).addEventListener('click', (event) => isWayOut(event, form, places) && callOff(), options);
  return watchLeaving(form, signal, callOff);
}
