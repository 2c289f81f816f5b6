import { isRecord } from '../../model/compare.js';
import { includesValue, nameOfChoice } from './constants.js';
import { commonTypes, settleType } from './json-types.js';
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
export function intersect(a: Schema, b: Schema): Schema {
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

/** Whether two schemas are, or are intersections that include, the same schema of the document. */
export function sharePart(a: Schema, b: Schema): boolean {
  const partsOfB = partsOfIntersection.get(b) ?? [b];
  return (partsOfIntersection.get(a) ?? [a]).some((part) => partsOfB.includes(part));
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

/** The values that both list, each with the name that either gives it. */
function commonChoices(a: Schema, b: Schema): Schema {
  const values = b.enum!.filter((value) => includesValue(a.enum!, value));

  return { enum: values, 'x-enum-names': values.map((value) => nameOfChoice(b, value) ?? nameOfChoice(a, value)) };
}

/** What two schemas say together. Where they differ the second wins, so this describes a value but cannot check one. */
export function merge(a: Schema, b: Schema): Schema {
  const merged = { ...a, ...b };
  const types = a.types && b.types ? commonTypes(a.types, b.types) : (a.types ?? b.types);
  if (types) merged.types = types;
  if (a.required && b.required) merged.required = withoutRepeats(a.required, b.required);
  if (a.conditions && b.conditions) merged.conditions = withoutRepeats(a.conditions, b.conditions);
  if (a.unions && b.unions) merged.unions = withoutRepeats(a.unions, b.unions);
  if (a.tests && b.tests) merged.tests = withoutRepeats(a.tests, b.tests);
  for (const keyword of ['items', 'additionalProperties', 'propertyNames'] as const) {
    if (a[keyword] && b[keyword]) merged[keyword] = intersect(a[keyword], b[keyword]);
  }
  for (const keyword of ['properties', 'patternProperties'] as const) {
    if (a[keyword] && b[keyword]) merged[keyword] = mergeProperties(a[keyword], b[keyword]);
  }
  if (a.enum && b.enum) Object.assign(merged, commonChoices(a, b));
  if (isRecord(a.errorMessage) && isRecord(b.errorMessage)) {
    const required = [a.errorMessage.required, b.errorMessage.required];
    const both = required.every(isRecord) && { required: Object.assign({}, ...required) };
    merged.errorMessage = { ...a.errorMessage, ...b.errorMessage, ...both };
  }
  settleType(merged);
  // A tuple has only indexes, even if it is combined with an object that has named properties.
  if (merged.prefixItems && merged.properties) {
    merged.properties = Object.fromEntries(Object.entries(merged.properties).filter(([key]) => TUPLE_INDEX.test(key)));
  }
  return merged;
}
