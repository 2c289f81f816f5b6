// Walks a schema one level at a time: from an object to its properties, and from a list to its rows.
import { humanize } from '../../messages/finding.js';
import { childOf } from '../../model/access.js';
import { flatten } from '../../validation/json-schema/flatten.js';
import type { Schema } from '../../validation/json-schema/schema.js';
import type { FieldHint } from './field-hint.js';
import { propertyPath } from '../../validation/json-schema/schema-traits.js';

/** A path in the model that needs a field, a group or a list, with what it inherits from those around it. */
export interface FieldSpec {
  schema: Schema;
  name: string;
  /** Used if the schema has no title. */
  label: string;
  /** Its part of the default of an object or a list around it. */
  defaultValue?: unknown;
  readOnly?: boolean;
  isRequired?: boolean;
  isRow?: boolean;
  /** The `properties` of each object around it. A schema with one of these is recursive. */
  ancestors: Schema['properties'][];
}

export type FieldHints = Record<string, FieldHint> | undefined;

/** Fields without an `order` come after those that have one. */
const LAST = 1e9;

export const rootSpec = (schema: Schema): FieldSpec => ({
  schema,
  name: '',
  label: '',
  ancestors: [],
  isRequired: true,
});

/** The spec's flat schema, with the author's hints merged in as `x-` keywords. */
export function schemaWithHints({ schema, name, readOnly }: FieldSpec, hints: FieldHints): Schema {
  const flat = flatten(schema);
  const hint = childOf(hints, name.replace(/\[\d+]/g, '[]'));
  if (!hint && !readOnly) return flat;
  const keywords = Object.entries(hint ?? {}).map(([key, value]) => [`x-${key}`, value]);
  return { ...flat, ...Object.fromEntries(keywords), readOnly: readOnly || flat.readOnly };
}

/** The specs of an object's properties by key, in the order of display. `flat` has the branches that apply now. */
export function propertySpecs(parent: FieldSpec, flat: Schema, hints: FieldHints): Map<string, FieldSpec> {
  const ancestors = [...parent.ancestors, flatten(parent.schema).properties];
  const properties = Object.entries(flat.properties ?? {}).map(([key, schema]) => {
    const spec: FieldSpec = {
      schema,
      ancestors,
      name: propertyPath(flat, parent.name, key),
      label: flat.prefixItems ? `${parent.label} ${Number(key) + 1}` : humanize(key),
      defaultValue: childOf(parent.defaultValue, key),
      readOnly: parent.readOnly,
      isRequired: parent.isRequired && flat.required?.includes(key),
    };
    const order = (schemaWithHints(spec, hints)['x-order'] as number | undefined) ?? LAST;
    return { key, spec, order };
  });
  properties.sort((a, b) => a.order - b.order);
  return new Map(properties.map(({ key, spec }) => [key, spec]));
}

/** What all the rows of a list have in common. */
export function rowSpec({ label, readOnly, ancestors }: FieldSpec, flat: Schema): Omit<FieldSpec, 'name'> {
  return { schema: flat.items ?? {}, label, readOnly, ancestors, isRow: true, isRequired: true };
}

/** An optional list may be left empty. So may a recursive one, whose first rows would each need rows without end. */
export function minimumRows(list: FieldSpec, flat: Schema): number | undefined {
  if (!list.isRequired || flat.nullable) return 0;
  const isRecursive = list.ancestors.includes(flatten(flat.items ?? {}).properties);
  return isRecursive ? 0 : flat.minItems;
}

/**
 * Whether a key can be one step of a field's name.
 * Digits would read as an index, and dots or brackets as more steps.
 */
export function canBeInName(key: string): boolean {
  return !/^\d*$/.test(key) && !/[.[\]]/.test(key) && key !== '__proto__';
}
