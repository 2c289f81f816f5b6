/**
 * Runs an action once: at the first event that `listen` passes on, or else in the next task.
 * `listen` must add its listeners with the options that it is given, so that they are removed afterwards.
 */
export function atFirstChance(
  action: () => void,
  listen: (run: () => void, options: { signal: AbortSignal }) => void,
): void {
  const waiting = new AbortController();
  const run = (): void => {
    if (waiting.signal.aborted) return;
    waiting.abort();
    action();
  };
  listen(run, waiting);
  setTimeout(run);
}

/**
 * Runs an action where a browser would run a default action: after the last listener, any of which may cancel the
 * event. Call it from a capturing listener. After `stopImmediatePropagation()` the action waits for the next task.
 */
export function afterDispatch(event: Event, action: () => void): void {
  const path = event.composedPath();
  atFirstChance(action, (run, options) => {
    const runIfLast = (seen: Event): void => {
      const goesNoFurther = event.cancelBubble || !event.bubbles || event.currentTarget === path.at(-1);
      if (seen === event && goesNoFurther) run();
    };
    for (const target of path) target.addEventListener(event.type, runIfLast, options);
  });
}
