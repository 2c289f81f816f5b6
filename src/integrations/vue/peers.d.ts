// The few names that this folder takes from Vue, so that building Lumeo needs no Vue.
// The framework suite compiles the folder again, against Vue's real declarations.

declare module 'vue' {
  export type MaybeRefOrGetter<T> = T | { value: T } | (() => T);
  export function markRaw<T extends object>(value: T): T;
  export function nextTick(): Promise<void>;
  export function shallowReactive<T extends object>(target: T): T;
  export function toValue<T>(source: MaybeRefOrGetter<T>): T;
  export function watch<T>(source: () => T, callback: (value: T) => void, options: { immediate: boolean }): void;
}
