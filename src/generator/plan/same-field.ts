// Two branches, or two schemas, may use one key for different things. What was typed belongs to the field it was typed in.
import { isEqual } from '../../model/compare.js';
import { flatten } from '../../validation/json-schema/flatten.js';
import { sharePart } from '../../validation/json-schema/merge.js';
import { namedKeys } from '../../validation/json-schema/object-keys.js';
import { isFixed, isNumeric } from '../../validation/json-schema/schema-traits.js';
import type { Schema } from '../../validation/json-schema/schema.js';
import type { FieldPlan } from './field-plan.js';

/** How far into groups and lists two schemas are compared. They may be recursive. */
const COMPARED_DEPTH = 4;

const typeOf = (flat: Schema): unknown => (isNumeric(flat) ? 'number' : (flat.type ?? 'string'));

function haveSameForm(a: Schema, b: Schema): boolean {
  if (isFixed(a) || isFixed(b)) return isEqual(a.const, b.const);
  if (a.chosenAs !== b.chosenAs) return false;
  return typeOf(a) === typeOf(b) && !a.prefixItems === !b.prefixItems;
}

/** A new schema may be a translation of the old one, or have a stricter rule. With both, it asks something else. */
function haveSameMeaning(a: Schema, b: Schema, isNewSchema: boolean): boolean {
  const hasSameTitle = a.title === b.title;
  const hasSameRules = ['format', 'pattern', 'x-data-type', 'x-autocomplete'].every(
    (keyword) => a[keyword] === b[keyword],
  );
  return isNewSchema ? hasSameTitle || hasSameRules : hasSameTitle && hasSameRules;
}

function areAlike(first: Schema, second: Schema, isNewSchema: boolean, depth: number): boolean {
  const [a, b] = [flatten(first), flatten(second)];
  if (a === b) return true;
  if (!haveSameForm(a, b)) return false;
  if (!sharePart(first, second) && !haveSameMeaning(a, b, isNewSchema)) return false;
  if (!depth) return true;
  const areAlikeInside = (one?: Schema, other?: Schema): boolean =>
    !!one && !!other && areAlike(one, other, isNewSchema, depth - 1);
  if (a.items && !areAlikeInside(a.items, b.items)) return false;
  return [...namedKeys(a)].every(([key, schema]) => areAlikeInside(schema, namedKeys(b).get(key)));
}

/** Whether both ask the same question. For groups and lists, the fields inside decide for themselves. */
export function isSameField(a: FieldPlan, b: FieldPlan, isNewSchema: boolean): boolean {
  return areAlike(a.spec.schema, b.spec.schema, isNewSchema, 0);
}

/** Whether all that was entered in the first field has its place in the second. */
export function canTakeOver(from: FieldPlan, to: FieldPlan, value: unknown, isNewSchema: boolean): boolean {
  if (from.spec.schema === to.spec.schema) return true;
  const choices = to.control?.choices;
  const isOffered = (item: unknown): boolean =>
    choices!.some((choice) => isEqual(choice.value, item) || `${choice.value}` === item);
  const items = to.flat.type === 'array' && Array.isArray(value) ? value : [value];
  if (choices && !items.every((item) => item == null || item === '' || isOffered(item))) return false;
  return areAlike(from.spec.schema, to.spec.schema, isNewSchema, COMPARED_DEPTH);
}
