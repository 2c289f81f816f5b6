// A registry holds the callbacks of `whenDefined` for as long as a tag is undefined, which for an Angular host is for ever.
import { listenUntil } from './listen-until.js';

const listenersByTag = new Map<string, Set<() => void>>();

function listenersFor(tag: string): Set<() => void> {
  if (!listenersByTag.has(tag)) {
    const listeners = new Set<() => void>();
    listenersByTag.set(tag, listeners);
    const tellListeners = (): void => listeners.forEach((listener) => listener());
    // Some names with a hyphen, such as SVG's font-face, are reserved and reject.
    customElements.whenDefined(tag).then(tellListeners, () => {});
  }
  return listenersByTag.get(tag)!;
}

/** Calls back when a tag that is still undefined has been defined. Lets go of the listener when the signal aborts. */
export function awaitDefinition(tag: string, listener: () => void, signal: AbortSignal): void {
  const listeners = listenersFor(tag);
  if (!listeners.has(listener)) listenUntil(signal, listeners, listener);
}
