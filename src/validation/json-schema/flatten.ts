import { isBlank } from '../../model/compare.js';
import { orNull } from './json-types.js';
import { merge } from './merge.js';
import { IS_NULL, type Schema } from './schema.js';
import { readUnion } from './unions.js';

const cache = new WeakMap<Schema, Schema>();

/** Says that a schema made from flat ones needs no flattening. */
export function asFlat(flat: Schema): Schema {
  cache.set(flat, flat);
  return flat;
}

/** A schema's own keywords, as a flat schema has them. */
function ownKeywords(schema: Schema): Schema {
  const { if: condition, ...own } = schema;
  delete own.allOf;
  if (condition) own.conditions = [schema];
  const tests = [condition ?? [], own.not ?? [], own.anyOf ?? [], own.oneOf ?? []].flat();
  if (tests.length) own.tests = tests;
  if (own.type === 'null') own.const = null;
  // No select could offer a blank, and a lone `true` is a box that must be ticked.
  if (own.enum?.length === 1 && (isBlank(own.enum[0]) || (own.enum[0] === true && own.type === 'boolean'))) {
    own.const = own.enum[0];
    delete own.enum;
  }
  if (own.type) own.types = [own.type].flat();
  if (own.prefixItems) own.properties = Object.fromEntries(own.prefixItems.entries());
  const names = own['x-enum-names'] ?? own['x-enumNames'] ?? own.enumNames ?? own['x-enum-varnames'];
  if (Array.isArray(names)) own['x-enum-names'] = names.map((name) => (name == null ? undefined : `${name}`));
  if (own.title === '') delete own.title;
  return own;
}

/** Pydantic titles each class with its name, which would label a billing and a shipping address alike. */
function withoutClassTitle(flat: Schema, typeName: string | undefined): Schema {
  const { title, ...rest } = flat;
  // It adds a suffix to a class that reads and writes differently, and spells `Page[Pet]` as `Page_Pet_`.
  const className = typeName?.replace(/-(In|Out)put$/, '').replace(/^.*[a-z]__(?=[A-Z])/, '');
  return title && title.replace(/\W/g, '_') === className ? rest : flat;
}

function mergeParts(schema: Schema): Schema {
  if (schema.if === IS_NULL) return orNull(flatten(schema.else!));
  const own = ownKeywords(schema);
  let inherited = (schema.allOf ?? []).reduce<Schema>((merged, part) => merge(merged, flatten(part)), {});
  inherited = withoutClassTitle(inherited, own.typeName);
  let flat = merge(inherited, own);
  for (const branches of [schema.anyOf, schema.oneOf]) {
    if (!branches) continue;
    const union = readUnion(branches, flat, flatten);
    // The union's fields come after those beside it, but its title and default do not replace theirs.
    const { properties } = merge(flat, union);
    flat = merge(union, flat);
    if (properties) flat.properties = properties;
  }
  return flat;
}

/**
 * Merges a schema with its `allOf` parts into one "flat" schema, which says all that holds whatever the value is.
 * What depends on the value is listed in its `conditions` (see `withBranches`) and `unions` (see `variantsOf`).
 */
export function flatten(schema: Schema): Schema {
  if (!cache.has(schema)) cache.set(schema, asFlat(mergeParts(schema)));
  return cache.get(schema)!;
}
