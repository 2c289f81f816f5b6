// A property or an item counts as "unevaluated" if the schema that describes it has failed, even for another reason.
// To call it not allowed would send the person to remove a good answer.
import type { Segment } from '../../../model/path.js';
import type { Schema } from '../schema.js';
import type { Fault } from './fault.js';
import { lineageOf } from './visit.js';

/** Whether a schema, or any that it may apply to the same value, describes a property or an item. */
function describes(schema: Schema, key: Segment): boolean {
  const { properties = {}, patternProperties = {}, prefixItems = [], allOf = [], anyOf = [], oneOf = [] } = schema;
  const isOwn =
    typeof key === 'number'
      ? schema.items || key < prefixItems.length
      : schema.additionalProperties ||
        Object.hasOwn(properties, key) ||
        Object.keys(patternProperties).some((pattern) => new RegExp(pattern, 'u').test(key));
  return (
    !!isOwn || [...allOf, ...anyOf, ...oneOf, schema.then, schema.else].some((part) => part && describes(part, key))
  );
}

/** Leaves out the faults that may only echo another one in the same object or list. */
export function withoutEchoes(faults: Fault[]): Fault[] {
  const pathsWithFaults = new Set<string>();
  return faults.filter((fault) => {
    const lineage = lineageOf(fault.visit);
    const suspects = lineage.filter(
      ({ via, parent, key }) => via?.startsWith('unevaluated') && describes(parent!.schema, key!),
    );
    if (suspects.some(({ parent }) => pathsWithFaults.has(parent!.path))) return false;
    for (const { path } of lineage) pathsWithFaults.add(path);
    return true;
  });
}
