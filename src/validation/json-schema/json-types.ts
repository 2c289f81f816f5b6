// Which JSON types a flat schema allows, and which one its field is for.
import { allowsNothing } from './constants.js';
import type { Schema } from './schema.js';

/** A schema that names no type is taken to mean the type that its keywords are about. */
const KEYWORDS_OF_TYPE = Object.entries({
  object: ['properties', 'patternProperties', 'additionalProperties', 'propertyNames', 'minProperties', 'required'],
  array: ['items', 'contains', 'minItems', 'uniqueItems'],
  number: ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'],
});

const allows = (types: string[], type: string): boolean =>
  types.includes(type) || (type === 'integer' && types.includes('number'));

export function commonTypes(a: string[], b: string[]): string[] {
  return [...new Set([...a, ...b])].filter((type) => allows(a, type) && allows(b, type));
}

/** The types that need an editor each. */
export function editedTypes({ types = [] }: Schema): string[] {
  return types.filter((type) => type !== 'null' && !(type === 'integer' && types.includes('number')));
}

export function orNull(flat: Schema): Schema {
  return { ...flat, nullable: true, types: flat.types && [...new Set([...flat.types, 'null'])] };
}

function impliedType(flat: Schema): string | undefined {
  if (flat.enum || 'const' in flat) return undefined;
  return KEYWORDS_OF_TYPE.find(([, keywords]) => keywords.some((keyword) => flat[keyword] !== undefined))?.[0];
}

/** Sets `type` and `nullable`, in place, from all else that the schema says. */
export function settleType(flat: Schema): void {
  const edited = editedTypes(flat);
  const named = edited.length === 1 ? edited[0] : undefined;
  const type = flat.types ? named : impliedType(flat);
  // A tuple is treated as an object whose keys are its indexes.
  const isTuple = flat.prefixItems && (!flat.types || type === 'array');
  if (isTuple) flat.type = 'object';
  else if (type) flat.type = type;
  else delete flat.type;
  if (flat.prefixItems && type === 'object' && flat.types) delete flat.prefixItems;

  const isNullListed = 'const' in flat ? flat.const === null : flat.enum?.includes(null);
  const mayBeNull = flat.types?.includes('null');
  if (mayBeNull === false) delete flat.nullable;
  else if (isNullListed ?? mayBeNull) flat.nullable = true;
}

/** Whether the keywords of a flat schema plainly contradict each other. */
export function isImpossible(flat: Schema): boolean {
  return allowsNothing(flat) || flat.types?.length === 0 || (flat.enum?.length === 0 && !flat.nullable);
}
