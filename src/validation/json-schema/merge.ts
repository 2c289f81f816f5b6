import { PairCache } from './pair-cache.js';
import type { Schema } from './schema.js';

const TUPLE_INDEX = /^(0|[1-9]\d{0,3})$/;

const intersections = new PairCache();
/** For each schema that `intersect` made, the schemas that it stands for. */
const partsOfIntersection = new WeakMap<Schema, Schema[]>();

/**
 * A schema that applies both. If one includes the other already, that one is given and nothing new is made.
 * Recursion is detected by identity, so a type that narrows its own recursive property would otherwise never end.
 */
function intersect(a: Schema, b: Schema): Schema {
  if (a.isDiscriminator) return a;
  return intersections.get(a, b, () => {
    const partsOfA = partsOfIntersection.get(a) ?? [a];
    const partsOfB = partsOfIntersection.get(b) ?? [b];
    const allOf = withoutRepeats(partsOfA, partsOfB);
    if (allOf.length === partsOfB.length) return b;
    if (allOf.length === partsOfA.length) return a;
    const intersection = { allOf };
    partsOfIntersection.set(intersection, allOf);
    return intersection;
  });
}

function withoutRepeats<Item>(first: Item[], second: Item[]): Item[] {
  return [...new Set([...first, ...second])];
}

function mergeProperties(a: Record<string, Schema>, b: Record<string, Schema>): Record<string, Schema> {
  const merged = { ...a, ...b };
  for (const key of Object.keys(a)) {
    if (Object.hasOwn(b, key)) merged[key] = intersect(a[key], b[key]);
  }
  return merged;
}

/** What two schemas say together. Where they differ the second wins, so this describes a value but cannot check one. */
export function merge(a: Schema, b: Schema): Schema {
  const merged = { ...a, ...b };
  if (a.required && b.required) merged.required = withoutRepeats(a.required, b.required);
  if (a.conditions && b.conditions) merged.conditions = withoutRepeats(a.conditions, b.conditions);
  if (a.items && b.items) merged.items = intersect(a.items, b.items);
  if (a.properties && b.properties) merged.properties = mergeProperties(a.properties, b.properties);
  // A tuple has only indexes, even if it is combined with an object that has named properties.
  if (merged.prefixItems && merged.properties) {
    merged.properties = Object.fromEntries(Object.entries(merged.properties).filter(([key]) => TUPLE_INDEX.test(key)));
  }
  // The first schema's names would not match the second one's values.
  if (a.enum && b.enum) merged['x-enum-names'] = b['x-enum-names'];
  return merged;
}
