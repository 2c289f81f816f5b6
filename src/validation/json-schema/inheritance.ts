// OpenAPI documents describe class hierarchies in ways that plain JSON Schema reads differently from their servers.
import { childOf, isObject, type Model } from '../../model/access.js';
import { allowsNothing, partsOf } from './constants.js';
import type { Schema } from './schema.js';

/** The addresses of the types that a base type's discriminator maps to, within the same document. */
function subtypesOf(base: unknown): string[] {
  const mapping = childOf(childOf(base, 'discriminator'), 'mapping');
  if (!isObject(mapping) || childOf(base, 'oneOf') || childOf(base, 'anyOf')) return [];
  const refs = Object.values(mapping).map((ref) =>
    /^[\w-]+$/.test(`${ref}`) ? `#/components/schemas/${ref}` : `${ref}`,
  );
  return refs.every((ref) => ref.startsWith('#/')) ? [...new Set(refs)] : [];
}

/**
 * A value of a base type is one of its subtypes. This gives that union, or the schema itself if it is no base type.
 * `unions` has those made so far, as a subtype may lead back to its union.
 */
export function asUnionOfSubtypes(schema: unknown, usedAt: string, unions: Map<Model, Model>): unknown {
  const refs = subtypesOf(schema);
  if (!refs.length || refs.some((ref) => usedAt === ref || usedAt.startsWith(`${ref}/allOf/`))) return schema;
  const base = schema as Model;
  const { title, description, discriminator } = base;
  if (!unions.has(base)) unions.set(base, { title, description, discriminator, oneOf: refs.map(($ref) => ({ $ref })) });
  return unions.get(base);
}

/** Whether the schemas under a keyword mean exactly the types that they name, as a subtype means its base. */
export function namesExactTypes(parent: Model, keyword: string): boolean {
  const list = parent[keyword];
  if (!Array.isArray(list)) return false;
  const count = list.filter((each) => childOf(each, 'type') !== 'null').length;
  return count > 1 || !!parent.discriminator || (keyword === 'allOf' && !!parent.properties);
}

/** ASP.NET closes a type and its base alike, so that each would refuse the other's properties. This opens them, in place. */
export function allowInheritedProperties(schema: Schema): void {
  const parts = partsOf(schema);
  const keys = parts.flatMap(({ properties = {} }) => Object.keys(properties));
  for (const part of parts) {
    const isClosed = part.additionalProperties && allowsNothing(part.additionalProperties);
    if (isClosed && keys.some((key) => !Object.hasOwn(part.properties ?? {}, key))) delete part.additionalProperties;
  }
}
