import { merge } from './merge.js';
import { IS_NULL, type Schema } from './schema.js';

const sharedCache = new WeakMap<Schema, Schema>();

/**
 * Merges a schema with its `allOf` parts into one "flat" schema, which has a single `type`. It says all that holds
 * whatever the value is. The parts that depend on the value are listed in its `conditions`: see `withBranches`.
 */
export function flatten(schema: Schema, cache = sharedCache): Schema {
  const cached = cache.get(schema);
  if (cached) return cached;

  const { allOf = [], if: condition, ...own } = schema;
  const parts = condition === IS_NULL ? [schema.else!] : allOf;
  const inherited = parts.reduce<Schema>((merged, part) => merge(merged, flatten(part, cache)), {});
  // Pydantic titles each class with its name, which would label a billing and a shipping address alike.
  if (inherited.title === own.typeName) delete inherited.title;
  if (condition && condition !== IS_NULL) own.conditions = [schema];
  // A tuple is treated as an object whose keys are its indexes.
  if (own.prefixItems) own.properties = Object.fromEntries(own.prefixItems.entries());

  const flat = merge(inherited, own);
  narrowType(flat);
  cache.set(schema, flat);
  return flat;
}

/** Leaves one `type` at most, and turns "or null" into `nullable`. */
function narrowType(flat: Schema): void {
  const types = [flat.type ?? flat['x-type'] ?? []].flat() as string[];
  if (types.includes('null') || flat.enum?.includes(null)) flat.nullable = true;
  if (flat.properties) flat.type = 'object';
  else if (flat.items) flat.type = 'array';
  else flat.type = types.find((type) => type !== 'null');
  if (!flat.type) delete flat.type;
}
