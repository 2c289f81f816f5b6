/** Keeps a listener in a set of listeners until the signal aborts. */
export function listenUntil(signal: AbortSignal, listeners: Set<() => void>, listener: () => void): void {
  listeners.add(listener);
  signal.addEventListener('abort', () => listeners.delete(listener));
}
