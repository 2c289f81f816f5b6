// Controls hold text and blanks. A schema expects its own types, and no key where nothing was entered.
// Coercion turns the first into the second, and finds out on the way which fields are required.
import { childOf, type Model } from '../../../model/access.js';
import { hasParts, isEqual } from '../../../model/compare.js';
import { joinPath } from '../../../model/path.js';
import { withBranches } from '../branches.js';
import { flatten } from '../flatten.js';
import type { Schema } from '../schema.js';
import { assembleObject } from './assemble-object.js';
import { coerceSingle } from './coerce-single.js';
import type { Coerced, CoercionOptions } from './coerced.js';
import { propertyPath } from '../schema-traits.js';

/** A branch may add a field that another condition depends on. A condition that undoes itself would never settle. */
const MAX_ROUNDS = 8;

/** Gives a copy of a value as its schema expects it. */
export function coerce(schema: Schema, given: unknown, options: CoercionOptions): Coerced {
  const flat = flatten(schema);
  if (flat.type === 'array' && Array.isArray(given)) return coerceList(flat, given, options);
  if (flat.type === 'object' && hasParts(given)) return coerceObject(flat, given, options);
  return coerceSingle(flat, given, options.path);
}

const isNullRow = (row: Coerced): boolean => row.isEmpty && !!row.schema.nullable;

function coerceList(flat: Schema, given: unknown[], { path, initial, target }: CoercionOptions): Coerced {
  const rows = Array.from(given, (row, index) =>
    coerce(flat.items ?? {}, row ?? null, { path: joinPath(path, index), initial: childOf(initial, index), target }),
  );
  const value = rows.map((row) => (isNullRow(row) ? null : row.value));
  const isEntered = !isEqual(value, flat.default ?? []);
  const requiredFields = rows.flatMap((row) => (isNullRow(row) ? [] : row.requiredFields));
  if (flat.minItems) requiredFields.push({ path });
  return { value, schema: flat, isEmpty: !value.length && !isEntered, isEntered, requiredFields };
}

function coerceObject(flat: Schema, given: Model, options: CoercionOptions): Coerced {
  const { path, initial, target } = options;

  // A property is coerced again only if its schema changes. Unions inside unions would otherwise take exponential time.
  const cache = new Map<string, { schema: Schema; coerced: Coerced }>();
  function coerceProperty(key: string, schema: Schema): Coerced {
    const cached = cache.get(key);
    if (cached?.schema === schema) return cached.coerced;
    const inner = { path: propertyPath(flat, path, key), initial: childOf(initial, key), target };
    const coerced = coerce(schema, childOf(given, key), inner);
    cache.set(key, { schema, coerced });
    return coerced;
  }

  let result = assembleObject(flat, given, options, coerceProperty);
  if (!flat.conditions) return result;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const schema = withBranches(flat, result.value);
    if (schema === result.schema) break;
    result = assembleObject(schema, given, options, coerceProperty);
  }
  return result;
}
