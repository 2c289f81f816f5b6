// An excluded control is disabled, which is the one way to keep every kind of control out of a native post.
// What is excluded, and which controls we have disabled, is written in attributes. So a copy of the page, such as
// Turbo's for the Back button, can still tell our `disabled` from the author's.
import { EXCLUDED } from '../element/excluded.js';
import { setAttribute } from '../element/create.js';
import { boxAround } from '../element/visibility.js';

const DISABLED_BY_US = 'data-lumeo-disabled';

/** Setting a native control's `disabled` property replaces this value. A custom element may rewrite it by itself. */
const OUR_VALUE = 'disabled';

/** Whether an element, or one that it is shown in, has been taken out of its form by `setExcluded`. */
export function isExcluded(element: Element): boolean {
  const box = boxAround(element);
  return element.hasAttribute(EXCLUDED) || (!!box && isExcluded(box));
}

/** Disables a control that is excluded, and enables one that no longer is. Says whether that changed anything. */
export function followExclusion(control: Element): boolean {
  const isOut = isExcluded(control);
  const disabled = control.getAttribute('disabled');
  const isOurs = control.hasAttribute(DISABLED_BY_US) && (disabled === OUR_VALUE || control.localName.includes('-'));
  const mustChange = isOut ? disabled === null : isOurs;
  if (mustChange) setAttribute(control, 'disabled', isOut && OUR_VALUE);
  if (mustChange || !isOut) control.toggleAttribute(DISABLED_BY_US, isOut);
  return mustChange;
}

/** Marks an excluded control's `disabled` as ours, after a framework has written it again. */
export function claimDisabled(control: Element): void {
  setAttribute(control, 'disabled', OUR_VALUE);
  control.toggleAttribute(DISABLED_BY_US, true);
}

/** Marks a control's `disabled` as the author's, so that it stays when the exclusion ends. */
export function disownDisabled(control: Element): void {
  control.removeAttribute(DISABLED_BY_US);
}
