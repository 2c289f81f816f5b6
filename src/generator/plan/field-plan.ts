// Decides what a path gets: a control, a group, a list, or nothing but a note for the author.
import { hasParts, isEqual } from '../../model/compare.js';
import { parsePath } from '../../model/path.js';
import { DEPTH_LIMIT, TOO_DEEP } from '../../validation/json-schema/schema-limits.js';
import type { Schema } from '../../validation/json-schema/schema.js';
import { isControlKind, planControl, type ControlPlan } from './control-plan.js';
import type { FieldSpec } from './field-spec.js';

export interface FieldPlan {
  /** The given spec, completed with its own schema's title, default and `readOnly`. */
  spec: FieldSpec;
  /** The flat schema, with the hints. */
  flat: Schema;
  /** A group has none, and neither has a list with rows. */
  control?: ControlPlan;
  /** The value that a control starts with. */
  controlDefault: unknown;
}

/**
 * Gives nothing if the path gets no field. Where the author would expect one, a line in `notes` says why.
 * With `hasRenderer`, the author's own control shows the value, so it may be of any kind.
 */
export function planField(
  given: FieldSpec,
  flat: Schema,
  hasRenderer: boolean,
  notes: Set<string>,
): FieldPlan | undefined {
  const { name } = given;
  const isList = flat.type === 'array';
  // A list needs one more level for its rows.
  const depth = parsePath(name).length + (isList ? 1 : 0);
  if (depth > DEPTH_LIMIT) {
    notes.add(`${name} has no field, as it is ${TOO_DEEP}`);
    return undefined;
  }

  const hint = flat['x-control'];
  if (hint && !hasRenderer && !isControlKind(hint) && hint !== 'rows') {
    notes.add(`${name} asks for the control "${hint}", which has no renderer.`);
  }
  const control = planControl(flat, name.slice(name.lastIndexOf('.') + 1));
  const isHiddenGroupOrList = flat['x-hidden'] && (!control || isList);
  const allowsNoValue = isEqual(flat.not, {});
  if (isHiddenGroupOrList || allowsNoValue) return undefined;

  const ownDefault = given.defaultValue ?? flat.default;
  const defaultValue = ownDefault ?? flat.const;
  if (!hasRenderer && !canShow(name, flat, control, defaultValue, notes)) return undefined;

  const spec = { ...given, label: flat.title ?? given.label, readOnly: flat.readOnly, defaultValue };
  // A box that must be ticked has `const: true`, but must not start out ticked.
  return { spec, flat, control, controlDefault: flat.type === 'boolean' ? ownDefault : defaultValue };
}

/** Whether the built-in controls, groups and lists can show the value. Adds a note if not. */
function canShow(
  name: string,
  flat: Schema,
  control: ControlPlan | undefined,
  defaultValue: unknown,
  notes: Set<string>,
): boolean {
  const isUntypedUnion = !flat.type && (flat.anyOf ?? flat.oneOf);
  if (!flat.properties && (flat.type === 'object' || isUntypedUnion)) {
    if (!flat.hasNote) notes.add(`${name} has no fields, as it has no "properties".`);
    return false;
  }
  if (control?.choices?.some(({ value }) => hasParts(value))) {
    notes.add(`"enum" of ${name} has no field, as it holds objects.`);
    return false;
  }
  const isEditable = control && control.kind !== 'hidden' && control.kind !== 'readonly';
  if (isEditable && [defaultValue].flat().some(hasParts)) {
    notes.add(`"default" of ${name} has no field, as it holds objects.`);
    return false;
  }
  return true;
}
