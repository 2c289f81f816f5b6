// One gesture acts once. After a click or an Enter has asked for a submit, the rest of its double click, double tap or
// key repeat is kept from the page. It would send again, or land on whatever the answer has moved under the pointer.
import { isSubmitButton, type Control } from '../binding/control.js';

/** Not every browser counts taps, so two that are this close in time and place are a double tap. */
const DOUBLE_TAP_MS = 500;
const DOUBLE_TAP_PIXELS = 40;

/** The latest gesture has asked for a submit, so the rest of it is ignored. */
let hasAskedForSubmit = false;
/** The latest gesture has changed a value. A submit that follows is the page's own doing, as in a form that saves itself. */
let hasEdited = false;
/** The first `keydown` of the key that is down. */
let firstStroke: KeyboardEvent | undefined;
/** A repeat of Enter has reached the page. */
let isKeyRepeating = false;
/** That first stroke has done something already, so its repeats must not submit. */
let hasKeyActed = false;
let isSecondTap = false;
let lastTap: { time: number; x: number; y: number } | undefined;

/** Keeps an event from the browser and from the page's later listeners. */
export function stopEvent(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

function onPointerDown({ pointerType, timeStamp: time, screenX: x, screenY: y }: PointerEvent): void {
  const before = lastTap;
  lastTap = pointerType === 'mouse' ? undefined : { time, x, y };
  isSecondTap =
    !!lastTap &&
    !!before &&
    time - before.time < DOUBLE_TAP_MS &&
    Math.hypot(x - before.x, y - before.y) < DOUBLE_TAP_PIXELS;
  hasEdited = isKeyRepeating = false;
  // A touch that turns into scrolling makes no click.
  if (lastTap && !isSecondTap) hasAskedForSubmit = false;
}

function onPress(event: MouseEvent): void {
  // A click that a key or a script makes has no count.
  if (!event.detail) return;
  if (event.detail < 2 && !isSecondTap) hasAskedForSubmit = false;
  if (event.type === 'click') isSecondTap = false;
  if (hasAskedForSubmit) return stopEvent(event);
  // Leaving a field for the button may have tidied its value.
  if ((event.composedPath() as Control[]).some((node) => node.form && isSubmitButton(node))) hasEdited = false;
}

function onKeyDown(event: KeyboardEvent): void {
  if (!event.repeat || event.key !== 'Enter') {
    hasAskedForSubmit = hasEdited = isKeyRepeating = false;
    firstStroke = event;
  } else if (hasAskedForSubmit) {
    stopEvent(event);
  } else {
    isKeyRepeating = true;
    // The first stroke picked an option or moved focus, unless it is a submit that a control of ours has yet to make.
    hasKeyActed = !firstStroke || firstStroke.defaultPrevented || firstStroke.target !== event.target;
  }
}

function onKeyUp(): void {
  firstStroke = undefined;
  // A control of ours may submit as late as the key's release.
  if (isKeyRepeating) setTimeout(() => (isKeyRepeating = false));
}

function onInput(): void {
  hasEdited = true;
}

/** The listeners are the page's and not a form's, as the answer to the first click may replace the form. */
export function watchGestures(view: Window): void {
  view.addEventListener('pointerdown', onPointerDown, true);
  view.addEventListener('mousedown', onPress, true);
  view.addEventListener('click', onPress, true);
  view.addEventListener('keydown', onKeyDown, true);
  view.addEventListener('keyup', onKeyUp, true);
  view.addEventListener('input', onInput, true);
}

/** Notes that a submit is being asked for. Says no if that is by a held key that has acted already. */
export function spendGesture(): boolean {
  const hasActed = isKeyRepeating && (hasKeyActed || hasAskedForSubmit);
  hasAskedForSubmit = !hasEdited || isKeyRepeating;
  return !hasActed;
}

/** The same for a press of a button that is no submit button. An edit that came with it has only tidied a value. */
export function spendPress(): boolean {
  hasEdited = false;
  return spendGesture();
}

/** Whether the submit that is being asked for is what the person meant by the latest gesture. */
export function isDeliberate(): boolean {
  return !hasEdited;
}
