/**
 * A value that every copy of the library on the page shares, since a page may take its elements from several bundles.
 * The first caller's `initial` is the one that is kept.
 */
export function pageWide<Value>(name: string, initial: Value): Value {
  const globals = globalThis as Record<symbol, Value>;
  const key = Symbol.for(`lumeo.${name}`);
  globals[key] ??= initial;
  return globals[key];
}
