import { hasState } from '../../../element/create.js';
import { afterDispatch } from '../after-dispatch.js';
import type { Toggle } from './toggle.js';

/** What keeps a click to itself inside a label. */
const INTERACTIVE = 'a[href],button,details,input,select,textarea';

/** Makes a click on the host behave as one on a native checkbox or its label does. Call it from a capturing listener. */
export function handleClick(event: Event, host: Element, input: HTMLInputElement, toggle: Toggle): void {
  const path = event.composedPath();
  const [target] = path;
  if (target === input) return toggleUnlessCancelled(event, host, input, toggle);

  const insideHost = path.slice(0, path.indexOf(host)) as Partial<Element>[];
  if (event.defaultPrevented || insideHost.some((node) => node.matches?.(INTERACTIVE))) return;
  // A click on a label becomes one on the box, so that listeners get one click and can cancel it.
  event.stopImmediatePropagation();
  event.preventDefault();
  if (target !== host) input.focus();
  input.click();
}

/** Listeners see the toggled state, in the form's data too. The browser undoes a cancelled click without an event. */
function toggleUnlessCancelled(event: Event, host: Element, input: HTMLInputElement, toggle: Toggle): void {
  const wasChecked = hasState(host, 'checked');
  const wasIndeterminate = hasState(host, 'indeterminate');
  // A radio button waits for `input`, so that a cancelled click has not unchosen another.
  if (input.type !== 'radio') toggle.markToggled();
  afterDispatch(event, () => {
    if (!event.defaultPrevented) return;
    input.indeterminate = wasIndeterminate;
    toggle.set(wasChecked);
  });
}
