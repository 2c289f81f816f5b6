import type { Model } from './access.js';
import { copyShapeOf } from './copy-shape.js';

/** Lists, plain objects and class instances have parts. Files, dates and the like are single values. */
export function hasParts(value: unknown): value is Model {
  return Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]';
}

/** An object with parts that is not a list. */
export function isRecord(value: unknown): value is Model {
  return hasParts(value) && !Array.isArray(value);
}

/** Counts every cycle that `clone` meets, so that a call can tell whether there was one beneath it. */
let cyclesMet = 0;

/**
 * A deep copy that keeps classes and cycles. An object that sits at two paths is copied twice, as otherwise an edit to
 * one path would change both.
 */
export function clone<T>(value: T, copies?: Map<unknown, unknown>): T {
  // A control may change its date in place.
  if (value instanceof Date && value.constructor === Date) return new Date(value) as T;
  if (!hasParts(value)) return value;
  copies ??= new Map();
  if (copies.has(value)) {
    cyclesMet++;
    return copies.get(value) as T;
  }
  const cyclesBefore = cyclesMet;
  const { prototype, accessors } = copyShapeOf(value);
  const copy = Array.isArray(value) ? [] : Object.create(prototype);
  copies.set(value, copy);
  for (const key of accessors.concat(Object.keys(value))) {
    if (key !== '__proto__') copy[key] = clone(value[key], copies);
  }
  // An object that leads into a cycle is copied only once, as there are too many paths through linked records.
  if (cyclesMet === cyclesBefore) copies.delete(value);
  return copy;
}

/** Deep equality that survives cycles. */
export function isEqual(a: unknown, b: unknown, comparing?: Map<unknown, Set<unknown>>): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (a instanceof Date && b instanceof Date) return Object.is(a.getTime(), b.getTime());
  if (!hasParts(a) || !hasParts(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  comparing ??= new Map();
  const partners = comparing.get(a) ?? new Set();
  if (partners.has(b)) return true;
  comparing.set(a, partners.add(b));
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && isEqual(a[key], b[key], comparing))
  );
}

/** Nothing was entered: no value, only spaces, or an empty list. `0` and `false` are values. */
export function isBlank(value: unknown): boolean {
  if (typeof value === 'string') return !value.trim();
  return Array.isArray(value) ? !value.length : value == null;
}
