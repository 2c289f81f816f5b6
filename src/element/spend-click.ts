// One gesture acts once. When the first half of a double click removes a row or closes a popup, the second half would
// land on whatever is under the pointer by then.

/** A `pointerdown` has no count, and not every browser counts taps, so these go by time and place. */
const REPEAT_MS = 500;
const TAP_PIXELS = 40;
const MOUSE_PIXELS = 4;
/** A system may be set to count slower clicks than that. */
const WATCH_MS = 2000;

const PRESS_EVENTS = ['pointerdown', 'pointerup', 'mousedown', 'mouseup', 'click', 'dblclick'] as const;

function isRepeatOf(first: MouseEvent, next: PointerEvent): boolean {
  const distance = Math.hypot(next.screenX - first.screenX, next.screenY - first.screenY);
  const reach = next.pointerType === 'mouse' ? MOUSE_PIXELS : TAP_PIXELS;
  return next.timeStamp - first.timeStamp < REPEAT_MS && distance < reach;
}

/** Keeps the page from the second half of a double click or a double tap that began with this `pointerdown` or `click`. */
export function spendClick(press: Event): void {
  const first = press as MouseEvent;
  // A click that a key or a script makes has no count.
  if (!('screenX' in press) || (first.type === 'click' && !first.detail)) return;
  const watching = new AbortController();
  const stopWatching = (): void => watching.abort();
  /** Unset while the first press is still under way. */
  let isRepeat: boolean | undefined;
  let isByMouse = true;

  const onPress = (event: MouseEvent): void => {
    if (event.type === 'pointerdown') {
      isRepeat = isRepeatOf(first, event as PointerEvent);
      isByMouse = (event as PointerEvent).pointerType === 'mouse';
    }
    if (event.type.startsWith('pointer')) {
      if (isRepeat) event.stopImmediatePropagation();
      return;
    }
    if (isRepeat === undefined || !event.detail) return;
    const isSecondTap = isRepeat && !isByMouse;
    if (event.detail < 2 && !isSecondTap) return stopWatching();
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  for (const type of PRESS_EVENTS)
    first.view?.addEventListener(type, onPress, { capture: true, signal: watching.signal });
  setTimeout(stopWatching, WATCH_MS);
}
