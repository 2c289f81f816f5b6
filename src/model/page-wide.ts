/** The one value of this name that every copy of the library uses: a page may take its elements from several bundles. */
export function pageWide<Value>(name: string, initial: Value): Value {
  return ((globalThis as Record<symbol, Value>)[Symbol.for(`lumeo.${name}`)] ??= initial);
}
