// Decides what a path gets: a control, a group, a list, a chooser, or nothing.
import { isBlank } from '../../model/compare.js';
import { parsePath } from '../../model/path.js';
import { allowsNothing } from '../../validation/json-schema/constants.js';
import { flatten } from '../../validation/json-schema/flatten.js';
import { isImpossible } from '../../validation/json-schema/json-types.js';
import { placeOf } from '../../validation/json-schema/read-schema.js';
import { DEPTH_LIMIT, TOO_DEEP } from '../../validation/json-schema/schema-limits.js';
import { isFixed } from '../../validation/json-schema/schema-traits.js';
import type { Schema } from '../../validation/json-schema/schema.js';
import { isAny, variantsOf, type Variant } from '../../validation/json-schema/variants.js';
import { isBuiltInHint, isControlKind, planControl, type ControlPlan } from './control-plan.js';
import type { FieldSpec } from './field-spec.js';
import { unmetNeedOf } from './special-controls.js';

export interface FieldPlan {
  /** The given spec, completed with its own schema's title, default and `readOnly`. */
  spec: FieldSpec;
  /** The flat schema, with the hints. */
  flat: Schema;
  /** A group has none, and neither has a list with rows or a chooser. */
  control?: ControlPlan;
  /** What a chooser offers. */
  variants?: Variant[];
  /** The value that a control starts with. */
  controlDefault: unknown;
}

export interface PlanOptions {
  /** The author's own control shows the value, so it may be of any kind. */
  hasRenderer: boolean;
  /** The schema describes a class, where a property with no type is text. */
  isOfClass: boolean;
  /** The value that the field has been given, by a model or a script. */
  given: unknown;
  notes: Set<string>;
}

/** Nobody could send a form that asks for a read-only value which it does not have. */
function mustBeEditable(
  { isRequiredByParent, readOnly, defaultValue }: FieldSpec,
  flat: Schema,
  given: unknown,
): boolean {
  const hasValue = !isBlank(given ?? defaultValue ?? flat.default ?? flat.const);
  return !!isRequiredByParent && !readOnly && !hasValue && !flat.isServerFilled && !flat.nullable && !flat['x-compute'];
}

function planVariants(spec: FieldSpec, flat: Schema, isOfClass: boolean): Variant[] | undefined {
  const hasOwnControl = flat['x-hidden'] || flat['x-compute'] || (flat.readOnly && !flat.unions);
  if (flat.type === 'object' || hasOwnControl || isControlKind(flat['x-control'])) return undefined;
  const own = flatten(spec.schema);
  return isAny(own) && (isOfClass || !isAny(flat)) ? undefined : variantsOf(own);
}

/** Gives nothing if the path gets no field. Where the author would expect one, a line in `notes` says why. */
export function planField(given: FieldSpec, hinted: Schema, options: PlanOptions): FieldPlan | undefined {
  const { hasRenderer, isOfClass, notes } = options;
  const { name } = given;
  const isFreed = flatten(given.schema).readOnly && !isOfClass && mustBeEditable(given, hinted, options.given);
  const flat = isFreed ? { ...hinted, readOnly: false } : hinted;
  const isList = flat.type === 'array';
  // A list needs one more level for its rows.
  const depth = parsePath(name).length + (isList ? 1 : 0);
  if (depth > DEPTH_LIMIT) {
    notes.add(`${name} has no field, as it is ${TOO_DEEP}`);
    return undefined;
  }
  if (isImpossible(flat)) {
    // Branches that contradict each other may both apply until their condition has been answered.
    if (!allowsNothing(flat) && placeOf(given.schema))
      notes.add(`${name} has no field, as its schema allows no value.`);
    return undefined;
  }

  const hint = flat['x-control'];
  if (hint && !hasRenderer && !isBuiltInHint(hint)) {
    notes.add(`${name} asks for the control "${hint}", which has no renderer.`);
  }
  const variants = hasRenderer ? undefined : planVariants(given, flat, isOfClass);
  const need = hasRenderer || variants ? undefined : unmetNeedOf(flat);
  if (need) notes.add(`${name} asks for the control "${hint}", which needs ${need}.`);
  const control = variants ? undefined : planControl(flat, `${given.keys.findLast((key) => key !== 0)}`, options.given);
  if (flat['x-hidden'] && (!control || isList)) return undefined;

  const ownDefault = given.defaultValue ?? flat.default;
  const defaultValue = isFixed(flat) ? flat.const : (ownDefault ?? flat.const);
  const spec = { ...given, label: flat.title ?? given.label, readOnly: flat.readOnly, defaultValue };
  // A box that must be ticked has `const: true`, but must not start out ticked.
  return { spec, flat, control, variants, controlDefault: flat.type === 'boolean' ? ownDefault : defaultValue };
}
