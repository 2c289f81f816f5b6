// Which schema describes a part of an object, a tuple or a list.
import { ownValue } from '../../shapes/shape.js';
import { flatten } from '../flatten.js';
import { intersect } from '../merge.js';
import type { Schema } from '../schema.js';
import { schemasOfPatterns } from '../object-keys.js';

export function partSchema(flat: Schema, key: string, isInList: boolean): Schema | undefined {
  const named = ownValue(flat.properties, key);
  if (isInList) return (flat.prefixItems && named) ?? flat.items;
  const matching = schemasOfPatterns(flat, key);
  if (named) matching.push(named);
  return matching.length ? matching.reduce(intersect) : flat.additionalProperties;
}

/** Every `then` and `else` of a flat schema, whether or not it applies. */
export const conditionalBranches = ({ conditions = [] }: Schema): Schema[] =>
  conditions.flatMap((condition) => [condition.then ?? [], condition.else ?? []].flat());

/** The keys that these branches have a schema for, in themselves or in conditions of their own. */
export function keysOfBranches(branches: Schema[]): string[] {
  return branches
    .map(flatten)
    .flatMap((flat) => [...Object.keys(flat.properties ?? {}), ...keysOfBranches(conditionalBranches(flat))]);
}
