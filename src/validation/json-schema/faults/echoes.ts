// A property or an item counts as "unevaluated" if the schema that describes it has failed, even for another reason.
// To call it not allowed would send the person to remove a good answer.
import type { Segment } from '../../../model/path.js';
import type { Schema } from '../schema.js';
import type { Failure } from './fault.js';
import { lineageOf, type Visit } from './visit.js';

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

const isUnevaluated = ({ via }: Visit): boolean => !!via?.startsWith('unevaluated');

/** Leaves out the failures that may only echo an earlier one. */
export function withoutEchoes<Each extends Failure>(failures: Each[]): Each[] {
  const failedValues = new Set<string>();
  /** The paths where a part of an `allOf`, or a union, has failed. */
  const failedCombinations = new Set<string>();
  function isEcho(visit: Visit): boolean {
    if (!isUnevaluated(visit)) return false;
    const { path, schema } = visit.parent!;
    return failedValues.has(visit.path) || (failedCombinations.has(path) && describes(schema, visit.key!));
  }

  return failures.filter(({ visit, keyword }) => {
    const lineage = lineageOf(visit);
    if (lineage.some(isEcho)) return false;
    if (keyword === 'anyOf' || keyword === 'oneOf') failedCombinations.add(visit.path);
    for (const each of lineage) {
      if (each.via === 'allOf') failedCombinations.add(each.path);
      else if (each.key !== undefined && !isUnevaluated(each)) failedValues.add(each.path);
    }
    return true;
  });
}
