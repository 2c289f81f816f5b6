// Finds a value that a form needs and that nothing could be. Only plain contradictions are found.
import { isEqual } from '../../model/compare.js';
import { joinPath } from '../../model/path.js';
import { flatten } from '../../validation/json-schema/flatten.js';
import { isImpossible } from '../../validation/json-schema/json-types.js';
import { namedKeys } from '../../validation/json-schema/object-keys.js';
import { placeOf } from '../../validation/json-schema/read-schema.js';
import { DEPTH_LIMIT } from '../../validation/json-schema/schema-limits.js';
import { isNumeric } from '../../validation/json-schema/schema-traits.js';
import type { Schema } from '../../validation/json-schema/schema.js';

const LIMITS_OF_TYPE: Record<string, [string, string][] | undefined> = {
  string: [['minLength', 'maxLength']],
  array: [['minItems', 'maxItems']],
  object: [['minProperties', 'maxProperties']],
  number: [
    ['minimum', 'maximum'],
    ['minimum', 'exclusiveMaximum'],
    ['exclusiveMinimum', 'maximum'],
    ['exclusiveMinimum', 'exclusiveMaximum'],
  ],
};

function contradictionIn(flat: Schema): string | undefined {
  if (isImpossible(flat)) return 'allows no value';
  if ('const' in flat && flat.enum?.every((value) => !isEqual(value, flat.const)))
    return 'has a "const" that is not in its "enum"';
  const crossed = LIMITS_OF_TYPE[isNumeric(flat) ? 'number' : `${flat.type}`]?.find(([lower, upper]) => {
    const gap = (flat[upper] as number) - (flat[lower] as number);
    return gap < 0 || (gap === 0 && `${lower}${upper}`.includes('exclusive'));
  });
  return crossed && `leaves no value between "${crossed[0]}" and "${crossed[1]}"`;
}

/** Throws an error that names the place if no value satisfies the schema. */
export function assertSatisfiable(root: Schema): void {
  const done = new Set<Schema>();

  function visit(schema: Schema, path: string, around: Schema[], outerPlace = '#'): void {
    const flat = flatten(schema);
    const hasWayOut = flat.nullable || flat.isServerFilled || flat['x-show-if'] || flat['x-disabled-if'];
    if (hasWayOut || done.has(flat) || around.length > DEPTH_LIMIT) return;
    const place = placeOf(schema) ?? outerPlace;
    // A schema that names no type is satisfied by a value of another type than its keywords are about.
    const isEndless = !!flat.types && around.includes(flat);
    const cause = isEndless
      ? 'must contain itself without end'
      : (flat.types || isImpossible(flat)) && contradictionIn(flat);
    if (cause)
      throw new Error(`No value satisfies the schema: ${path ? `"${path}" is required, but ` : ''}${place} ${cause}.`);

    const inner = [...around, flat];
    if (flat.type === 'array' && flat.minItems && flat.items && flat.types)
      visit(flat.items, `${path}[]`, inner, place);
    const hasRequiredKeys = flat.type === 'object' && !flat.prefixItems && (flat.types || !path);
    for (const key of (hasRequiredKeys && flat.required) || [])
      visit(namedKeys(flat).get(key)!, joinPath(path, key), inner, place);
    done.add(flat);
  }

  visit(root, '', []);
}
