// The few names that this folder takes from Svelte, so that building Lumeo needs no Svelte.
// The framework suite compiles the folder again, against Svelte's real declarations.

declare module 'svelte' {
  export function onDestroy(callback: () => void): void;
  export function tick(): Promise<void>;
  export function untrack<T>(read: () => T): T;
}

declare module 'svelte/reactivity' {
  export function createSubscriber(start: (update: () => void) => void): () => void;
}

declare module 'svelte/store' {
  export function toStore<T>(get: () => T): { subscribe(listener: (value: T) => void): () => void };
}
