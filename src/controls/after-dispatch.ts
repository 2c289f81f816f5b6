/**
 * Runs an action where a browser would run a default action: after the last listener, any of which may cancel the
 * event. Call it from a capturing listener, or from one inside the shadow root.
 */
export function afterDispatch(event: Event, action: () => void): void {
  const path = event.composedPath();
  const waiting = new AbortController();
  const finish = (): void => {
    if (waiting.signal.aborted) return;
    waiting.abort();
    action();
  };
  const finishIfLast = (seen: Event): void => {
    if (seen === event && (event.cancelBubble || !event.bubbles || event.currentTarget === path.at(-1))) finish();
  };
  for (const target of path) target.addEventListener(event.type, finishIfLast, { signal: waiting.signal });
  // stopImmediatePropagation() skips those listeners.
  setTimeout(finish);
}
