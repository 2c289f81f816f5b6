// Walks a schema one level at a time: from an object to its properties, and from a list to its rows.
import { humanize } from '../../messages/finding.js';
import { childOf } from '../../model/access.js';
import type { Segment } from '../../model/path.js';
import { flatten } from '../../validation/json-schema/flatten.js';
import { namedKeys } from '../../validation/json-schema/object-keys.js';
import { propertyPath } from '../../validation/json-schema/schema-traits.js';
import { ANY_VALUE, type Schema } from '../../validation/json-schema/schema.js';
import { schemaWithHints, type Hints } from './hints.js';

/** A path in the model that needs a field, a group or a list, with what it inherits from those around it. */
export interface FieldSpec {
  schema: Schema;
  name: string;
  /** The same path, with each key as the schema writes it. */
  keys: Segment[];
  /** Used if the schema has no title. */
  label: string;
  /** Its part of the default of an object or a list around it. */
  defaultValue?: unknown;
  readOnly?: boolean;
  /** It is required, and so is all that is around it. */
  isRequired?: boolean;
  /** The object around it requires it, whether that is required or not. */
  isRequiredByParent?: boolean;
  /** It is the whole value of a row. */
  isRow?: boolean;
  /** The name of the innermost row that it is in. */
  row?: string;
  /** It is what a chooser stands at. The chooser has taken the conditions of the value. */
  isVariant?: boolean;
  /** The `identityOf` each object around it. A schema with one of these is recursive. */
  ancestors: unknown[];
}

/** Fields without an `order` come after those that have one. */
const LAST = 1e9;

export const rootSpec = (schema: Schema): FieldSpec => ({
  schema,
  name: '',
  keys: [],
  label: '',
  ancestors: [],
  isRequired: true,
});

/** What stays the same object in every flat schema of one type. */
const identityOf = (flat: Schema): unknown => flat.properties ?? flat.unions?.[0];

export function isRecursive({ ancestors }: FieldSpec, flat: Schema): boolean {
  return flat.type === 'object' && !!identityOf(flat) && ancestors.includes(identityOf(flat));
}

/** The spec for one key of an object. */
export function keySpec(parent: FieldSpec, flat: Schema, key: string, schema: Schema): FieldSpec {
  return {
    schema,
    name: propertyPath(flat, parent.name, key),
    keys: [...parent.keys, flat.prefixItems ? Number(key) : key],
    label: flat.prefixItems ? `${parent.label} ${Number(key) + 1}` : humanize(key) || key,
    defaultValue: childOf(parent.defaultValue, key),
    readOnly: parent.readOnly,
    isRequired: parent.isRequired && flat.required?.includes(key),
    isRequiredByParent: flat.prefixItems ? !!flatten(schema).type : flat.required?.includes(key),
    row: parent.row,
    ancestors: [...parent.ancestors, identityOf(flatten(parent.schema))],
  };
}

/** The specs of an object's properties by key, in the order of display. `flat` has the branches that apply now. */
export function propertySpecs(parent: FieldSpec, flat: Schema, hints: Hints): Map<string, FieldSpec> {
  const listed = hints.ui?.hintAt(parent.keys)?.order ?? [];
  const others = listed.includes('*') ? listed.indexOf('*') : listed.length;
  const ranks = new Map<string, [hinted: number, listed: number]>();
  const specs = Array.from(namedKeys(flat), ([key, schema]): [string, FieldSpec] => {
    const spec = keySpec(parent, flat, key, schema);
    // A field that a branch brings stays with its cause, unless it has been given a place.
    const cause = flat.causes
      ?.get(key)
      ?.map((each) => ranks.get(each))
      .findLast(Boolean);
    const hinted = schemaWithHints(spec, hints)['x-order'] as number | undefined;
    ranks.set(key, [hinted ?? cause?.[0] ?? LAST, listed.includes(key) ? listed.indexOf(key) : (cause?.[1] ?? others)]);
    return [key, spec];
  });
  const compare = (a: number[], b: number[]): number => a[0] - b[0] || a[1] - b[1];
  return new Map(specs.sort(([a], [b]) => compare(ranks.get(a)!, ranks.get(b)!)));
}

export function rowSpec(list: FieldSpec, flat: Schema, name: string): FieldSpec {
  const { label, readOnly, ancestors } = list;
  const keys = [...list.keys, 0];
  return {
    schema: flat.items ?? ANY_VALUE,
    name,
    keys,
    label,
    readOnly,
    ancestors,
    isRow: true,
    row: name,
    isRequired: true,
  };
}

/** An optional list may be left empty. So may a recursive one, whose first rows would each need rows without end. */
export function minimumRows(list: FieldSpec, flat: Schema): number | undefined {
  if (!list.isRequired || flat.nullable) return 0;
  const items = flatten(flat.items ?? ANY_VALUE);
  return isRecursive(list, items) || (items.items && items.items === flat.items) ? 0 : flat.minItems;
}
