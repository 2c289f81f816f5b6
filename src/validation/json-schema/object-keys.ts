// Which keys an object has fields for, and what it says about the others.
import { allowsNothing, partsOf } from './constants.js';
import { flatten } from './flatten.js';
import { intersect } from './merge.js';
import { ANY_VALUE, type Schema } from './schema.js';
import { perSchema } from './per-schema.js';

const patternsOf = perSchema(({ patternProperties = {} }) =>
  Object.entries(patternProperties).map(([source, schema]) => ({ pattern: new RegExp(source, 'u'), schema })),
);

const schemaOfOthers = (flat: Schema): Schema | undefined => flat.additionalProperties ?? flat.unevaluatedProperties;

/** The schemas of the patterns that a key matches. */
export const schemasOfPatterns = (flat: Schema, key: string): Schema[] =>
  patternsOf(flat).flatMap(({ pattern, schema }) => (pattern.test(key) ? [schema] : []));

/** The schema for a key that is not in `properties`. */
export function schemaOfOtherKey(flat: Schema, key: string): Schema {
  if (flat.prefixItems) return flat.items ?? ANY_VALUE;
  const matching = schemasOfPatterns(flat, key);
  return matching.length ? matching.reduce(intersect) : (schemaOfOthers(flat) ?? ANY_VALUE);
}

/** A `minItems` beyond this is past the form's limit of fields anyway. */
const MAX_PLACES = 10_000;

function placesOfTuple(flat: Schema): Map<string, Schema> {
  const { properties = {}, minItems = 0, maxItems = MAX_PLACES } = flat;
  const count = Math.min(Math.max(Object.keys(properties).length, minItems), maxItems);
  const places = new Map<string, Schema>();
  for (let index = 0; index < count; index++) {
    const schema = properties[index] ?? flat.items ?? ANY_VALUE;
    if (allowsNothing(schema)) break;
    places.set(`${index}`, schema);
  }
  return places;
}

/** The schema of each key that gets a field: those in `properties`, and those that are required all the same. */
export const namedKeys: (flat: Schema) => Map<string, Schema> = perSchema((flat) => {
  if (flat.prefixItems) return placesOfTuple(flat);
  const named = new Map(Object.entries(flat.properties ?? {}));
  for (const key of flat.required ?? []) if (!named.has(key)) named.set(key, schemaOfOtherKey(flat, key));
  return named;
});

/** The schema that an entry starts with, if the object is meant to get keys that a person names. */
export const schemaOfNewEntry: (flat: Schema) => Schema | undefined = perSchema((flat) => {
  if (flat.prefixItems) return undefined;
  const named = namedKeys(flat);
  const others = schemaOfOthers(flat);
  if (others && !allowsNothing(others)) return others;
  // A pattern that only repeats a name lets that key past `additionalProperties: false`.
  const names = new Set([...named.keys(), ...conditionalKeys(flat)]);
  const open = patternsOf(flat).find(({ pattern, schema }) => !names.has(pattern.source) && !allowsNothing(schema));
  if (open || others) return open?.schema;
  const isBare = !flat.properties && !flat.conditions && !flat.unions;
  return isBare || named.size < (flat.minProperties ?? 0) ? ANY_VALUE : undefined;
});

function keysOfBranches(branches: Schema[]): Set<string> {
  return new Set(
    branches.map(flatten).flatMap((flat) => [...Object.keys(flat.properties ?? {}), ...keysOfAnyBranch(flat)]),
  );
}

/** The keys that the `then` or `else` of a condition has a field for, however deeply it is nested. */
export const keysOfCondition: (condition: Schema) => Set<string> = perSchema((condition) =>
  keysOfBranches([condition.then ?? [], condition.else ?? []].flat()),
);

/** The same for all the conditions of a flat schema. */
export const conditionalKeys: (flat: Schema) => Set<string> = perSchema(
  ({ conditions = [] }) => new Set(conditions.flatMap((condition) => [...keysOfCondition(condition)])),
);

/** The same, with the keys of the branches of unions. */
export const keysOfAnyBranch: (flat: Schema) => Set<string> = perSchema(
  (flat) => new Set([...conditionalKeys(flat), ...keysOfBranches((flat.unions ?? []).flat())]),
);

/** The keys that a test, such as an `if`, looks at. */
export const keysTestedBy: (test: Schema) => Set<string> = perSchema((test) => {
  const keysOfPart = ({ properties = {}, required = [], anyOf = [], oneOf = [], not }: Schema): string[] => [
    ...Object.keys(properties),
    ...required,
    ...[...anyOf, ...oneOf, not ?? []].flat().flatMap((inner) => [...keysTestedBy(inner)]),
  ];
  return new Set(partsOf(test).flatMap(keysOfPart));
});

/** The keys that count by being there, whatever they hold: a blank in one of them would pass for an answer. */
export const keysTestedForPresence: (flat: Schema) => Set<string> = perSchema(({ tests = [] }) => {
  const keysOfTest = (test: Schema): string[] => {
    const flat = flatten(test);
    const own = (flat.required ?? []).filter((key) => !Object.hasOwn(flat.properties ?? {}, key));
    return [...own, ...keysTestedForPresence(flat)];
  };
  return new Set(tests.flatMap(keysOfTest));
});
