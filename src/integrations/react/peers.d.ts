// The few names that this folder takes from React, so that building Lumeo needs no React.
// The framework suite compiles the folder again, against React's real declarations.

declare module 'react' {
  export function useLayoutEffect(effect: () => void): void;
  export function useMemo<T>(compute: () => T, dependencies: unknown[]): T;
  export function useState<T>(create: () => T): [T, unknown];
  export function useSyncExternalStore<T>(
    subscribe: (listener: () => void) => () => void,
    getSnapshot: () => T,
    getServerSnapshot: () => T,
  ): T;
}
