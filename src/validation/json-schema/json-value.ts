import { isObject, type Model } from '../../model/access.js';

/** The validator puts keys into URIs, and these cannot be. */
const LONE_SURROGATE = /\p{Cs}/gu;

const isLeftOut = (value: unknown): boolean => ['undefined', 'function', 'symbol'].includes(typeof value);

/**
 * A copy of a value with only what JSON has, and with no prototypes, so that a key such as `toString` is like any
 * other. A date stays, and a file becomes an empty object. `keys` limits which keys of the value itself are copied.
 */
export function toJsonValue(value: unknown, keys?: string[]): unknown {
  const copies = new Map<Model, Model>();
  function copyOf(part: unknown): unknown {
    if (typeof part === 'bigint') return Number(part);
    if (isLeftOut(part) || (typeof part === 'number' && !Number.isFinite(part))) return null;
    if (!isObject(part) || part instanceof Date) return part;
    if (!copies.has(part)) copies.set(part, Array.isArray(part) ? [] : Object.create(null));
    return copies.get(part);
  }

  const result = copyOf(value);
  // A map also visits what is added during the loop, so neither a cycle nor depth can exhaust the stack.
  for (const [source, copy] of copies) {
    if (Array.isArray(source)) {
      for (const [index, item] of source.entries()) copy[index] = copyOf(item);
      continue;
    }
    for (const key of (source === value && keys) || Object.keys(source)) {
      const child = Object.hasOwn(source, key) ? source[key] : undefined;
      if (!isLeftOut(child)) copy[key.replace(LONE_SURROGATE, '\ufffd')] = copyOf(child);
    }
  }
  return result;
}
