// Turbo takes every `popstate` for a visit, even to the same URL. It would fetch the page again, and lose what was typed.

interface TurboWindow {
  Turbo?: { session?: { history?: { started?: boolean; onPopState?: EventListener } } };
}

/** Moves Turbo's listener behind ours. Chromium calls a window's listeners in the order they came, capturing or not. */
export function goAheadOfTurbo(): void {
  const { started, onPopState } = (window as TurboWindow).Turbo?.session?.history ?? {};
  if (!started || !onPopState) return;
  removeEventListener('popstate', onPopState);
  addEventListener('popstate', onPopState);
}

/** For a traversal that only changes the step. */
export function keepFromTurbo(event: PopStateEvent): void {
  if (event.state?.turbo) event.stopImmediatePropagation();
}
