// A click that removes or closes something leaves something else under the pointer, where a second click would land.

/** Not every browser counts taps, so two that are this close in time and place are a double tap. */
const DOUBLE_TAP_MS = 500;
const DOUBLE_TAP_PIXELS = 40;

/** Whether a press follows a tap so closely that the two are one gesture. */
export function isDoubleTap(first: MouseEvent, second: PointerEvent): boolean {
  return (
    second.pointerType !== 'mouse' &&
    second.timeStamp - first.timeStamp < DOUBLE_TAP_MS &&
    Math.hypot(second.screenX - first.screenX, second.screenY - first.screenY) < DOUBLE_TAP_PIXELS
  );
}

/** Keeps the rest of this click's double click or double tap from the page. Call it from the click's listener. */
export function spendClick(click: Event): void {
  // A click that a key or a script makes has no count.
  if (!(click instanceof MouseEvent) || !click.detail) return;
  const gesture = new AbortController();
  let isSecondTap = false;
  const onPress = (event: MouseEvent): void => {
    if (event === click || !event.detail) return;
    if (event.detail < 2 && !isSecondTap) return gesture.abort();
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  const options = { capture: true, signal: gesture.signal };
  addEventListener('pointerdown', (event) => (isSecondTap = isDoubleTap(click, event)), options);
  for (const type of ['mousedown', 'click', 'dblclick'] as const) addEventListener(type, onPress, options);
  // No system waits this long for a second click, and the listeners hold on to what was clicked.
  setTimeout(() => gesture.abort(), 2000);
}
