import { parsePointer } from '../../../validation/json-schema/json-pointer.js';

export const EXPECTED_SCOPE = 'a pointer such as #/properties/name';

/** The keys in the data that a pointer into the schema stands for. Gives nothing if it leads to no property. */
export function keysOfScope(scope: unknown): string[] | undefined {
  if (scope === '#' || scope === '#/') return [];
  if (typeof scope !== 'string' || !scope.startsWith('#/')) return undefined;
  const steps = parsePointer(scope);
  const keys: string[] = [];
  while (steps.length) {
    const keyword = steps.shift()!;
    // A branch describes the same value as the schema that it is in.
    if (keyword === 'then' || keyword === 'else') continue;
    const key = steps.shift();
    if (key === undefined || !/^(properties|allOf|anyOf|oneOf)$/.test(keyword)) return undefined;
    if (keyword === 'properties') keys.push(key);
  }
  return keys;
}
