// Questions about a schema that must not flatten it: flattening a union asks them of its branches' properties, which
// may lead back to that union.
import { childOf } from '../../model/access.js';
import { isEqual } from '../../model/compare.js';
import { IS_NULL, type Schema } from './schema.js';

/** A schema, and those that apply to its value whatever that is. */
export function partsOf(schema: Schema): Schema[] {
  const parts = schema.if === IS_NULL ? [schema.else!] : (schema.allOf ?? []);
  return [schema, ...parts.flatMap(partsOf)];
}

/** The only values that a schema allows, if it lists them. */
export function constantsOf(schema: Schema): unknown[] | undefined {
  const lists = partsOf(schema).flatMap((part) => {
    if ('const' in part) return [[part.const]];
    if (part.enum) return [part.enum];
    const ofBranches = (part.oneOf ?? part.anyOf)?.map(constantsOf);
    return ofBranches?.every(Boolean) ? [ofBranches.flat()] : [];
  });
  return lists[0]?.filter((value) => lists.every((list) => list === lists[0] || includesValue(list, value)));
}

export const includesValue = (list: unknown[], value: unknown): boolean =>
  list.includes(value) || list.some((item) => isEqual(item, value));

/** The name that a flat schema gives one of the values in its `enum`. */
export function nameOfChoice(flat: Schema, value: unknown): string | undefined {
  return flat['x-enum-names']?.[flat.enum?.findIndex((listed) => isEqual(listed, value)) ?? -1];
}

/** All that a schema says about one of its properties. */
export function propertyOf(schema: Schema, key: string): Schema {
  return { allOf: partsOf(schema).flatMap<Schema>(({ properties }) => (childOf(properties, key) as Schema) ?? []) };
}

/** Whether it is the schema `false`. */
export const allowsNothing = ({ not }: Schema): boolean => !!not && !Object.keys(not).length;
