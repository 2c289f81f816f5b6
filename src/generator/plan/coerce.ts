// Controls hold text and blanks. A schema expects its own types, and no key where nothing was entered.
import { childOf, isObject, type Model } from '../../model/access.js';
import { hasParts, isBlank, isEqual } from '../../model/compare.js';
import { joinPath } from '../../model/path.js';
import { flatten, withBranches } from '../../validation/json-schema/flatten.js';
import type { Schema } from '../../validation/json-schema/schema.js';

/** Conditions may depend on each other's fields, and one that undoes itself would never settle. */
const ROUNDS = 8;

/** A field that must have an answer as things stand, and the catalogue's sentence if it has none. */
export type Demand = [path: string, missing?: 'required' | 'requiredChoice' | 'requiredTick' | 'requiredFile'];

export interface Shaped {
  value: unknown;
  /** The schema with the branches that apply. */
  schema: Schema;
  isEmpty: boolean;
  /** It holds something other than blanks and defaults. */
  isEntered: boolean;
  demands: Demand[];
}

/** For a class, blanks pass its rules. `rules` also keeps what the class always has, which its code may count on. */
export type Leniency = 'model' | 'rules' | undefined;

export const isFile = (flat: Schema): boolean => flat.format === 'binary' || flat['x-data-type'] === 'upload';

export const stepOf = (flat: Schema, key: string): string | number => (flat.prefixItems ? +key : key);

const hasGaps = ({ demands }: Shaped): boolean => demands.some(([, missing]) => missing);

function shapeLeaf(flat: Schema, given: unknown, path: string): Shaped {
  const isFixed = 'const' in flat && flat.type !== 'boolean';
  let value = isFile(flat) && Array.isArray(given) ? (given[0] ?? null) : given;
  if (value === undefined) value = isFixed ? flat.const : flat.default;
  if (!isBlank(value) && !isObject(value)) {
    value = flat.enum?.find((choice) => !isObject(choice) && `${choice}` === `${value}`) ?? value;
    if (/^(number|integer)/.test(flat.type as string) && Number.isFinite(+value!)) value = +value!;
    if (flat.type === 'boolean' && (value === 'true' || value === 'false')) value = value === 'true';
  }
  const isUnticked = value === false && !flat.nullable && !flat.enum && !flat.default;
  const isEmpty = isBlank(value) || isUnticked;
  const mustBeTicked = flat.const === true;
  const missing = mustBeTicked
    ? 'requiredTick'
    : flat.enum
      ? 'requiredChoice'
      : isFile(flat)
        ? 'requiredFile'
        : 'required';
  const needsAnswer = mustBeTicked || flat.type !== 'boolean' || flat.enum;
  return {
    value,
    schema: flat,
    isEmpty,
    isEntered: !isEmpty && !isFixed && !isEqual(value, flat.default),
    demands: needsAnswer ? [[path, isEmpty ? missing : undefined]] : [],
  };
}

/** Gives a value as its schema expects it. `initial` is what the last loaded model had in its place. */
export function shape(node: Schema, given: unknown, initial: unknown, path: string, leniency: Leniency): Shaped {
  const flat = flatten(node);
  if (flat.type === 'array' && Array.isArray(given)) {
    const rows = Array.from(given, (row, at) =>
      shape(flat.items ?? {}, row ?? null, childOf(initial, at), joinPath(path, at), leniency),
    );
    const value = rows.map((row) => (row.isEmpty && row.schema.nullable ? null : row.value));
    const isEntered = !isEqual(value, flat.default ?? []);
    const demands = rows.flatMap((row) => (row.isEmpty && row.schema.nullable ? [] : row.demands));
    if (flat.minItems) demands.push([path]);
    return { value, schema: flat, isEmpty: !value.length && !isEntered, isEntered, demands };
  }
  if (flat.type !== 'object' || !hasParts(given)) return shapeLeaf(flat, given, path);

  // A part is shaped once for all rounds, or unions inside unions would take exponential time.
  const parts = new Map<string, [Schema, Shaped]>();
  const partOf = (key: string, part: Schema): Shaped => {
    if (parts.get(key)?.[0] !== part) {
      const at = joinPath(path, stepOf(flat, key));
      parts.set(key, [part, shape(part, childOf(given, key), childOf(initial, key), at, leniency)]);
    }
    return parts.get(key)![1];
  };
  let shaped = shapeObject(flat, given, initial, partOf, leniency);
  for (let round = 0; flat.conditions && round < ROUNDS; round++) {
    const schema = withBranches(flat, shaped.value);
    if (schema === shaped.schema) break;
    shaped = shapeObject(schema, given, initial, partOf, leniency);
  }
  return shaped;
}

function shapeObject(
  schema: Schema,
  given: Model,
  initial: unknown,
  partOf: (key: string, part: Schema) => Shaped,
  leniency: Leniency,
): Shaped {
  const { properties = {}, required = [], conditions = [], prefixItems } = schema;
  const value: Model = Array.isArray(given) ? [] : Object.create(Object.getPrototypeOf(given));
  const shaped: Shaped = { value, schema, isEmpty: true, isEntered: false, demands: [] };
  const isNamedIn = (key: string, ...parts: ('if' | 'then' | 'else')[]): boolean =>
    conditions.some((rule) => parts.some((part) => rule[part] && childOf(flatten(rule[part]).properties, key)));

  for (const key of new Set([...Object.keys(properties), ...Object.keys(given)])) {
    const isKnown = Object.hasOwn(properties, key);
    if (key === '__proto__' || (!isKnown && isNamedIn(key, 'then', 'else'))) continue;
    const part = partOf(key, isKnown ? properties[key] : ANYTHING);
    const { schema: flat, isEmpty } = part;
    const before = childOf(initial, key);
    const isRequired = (!!prefixItems || required.includes(key)) && !flat.readOnly;
    const isFixed = 'const' in flat && flat.type !== 'boolean';
    const blankFails = hasGaps(part) && (flat.type === 'object' || flat.format || flat.pattern || flat.minLength);
    let kept = part.value;
    if (isRequired && !flat.nullable) {
      if (kept === undefined && /^(object|array)/.test(flat.type as string)) kept = flat.type === 'array' ? [] : {};
      else shaped.demands.push(...part.demands);
    } else if (!isEmpty || (leniency === 'rules' && flat.isAlwaysThere)) {
      if (isFixed && !isRequired && before === undefined) continue;
      shaped.demands.push(...part.demands.filter(([, missing]) => missing || isObject(kept)));
    } else if (kept === false && !flat.const) {
      // An `if` takes a missing key as a match.
      if ((before ?? flat.default) === undefined && !isNamedIn(key, 'if')) continue;
    } else if (isEqual(kept, before) && (leniency || (kept !== null && !blankFails && !flat.enum && !flat.minItems))) {
      // A model that came with a harmless blank goes back with it.
    } else if (isRequired || (before === null && (flat.nullable || leniency))) {
      kept = flat.type === 'array' && before !== null ? [] : null;
    } else if (isKnown) {
      continue;
    }
    if (kept !== undefined) value[key] = kept;
    shaped.isEntered ||= part.isEntered;
    shaped.isEmpty &&= isEmpty || isFixed;
  }
  // A tuple cannot leave a place out.
  if (Array.isArray(value)) shaped.value = Array.from(value, (item) => item ?? null);
  // Defaults alone do not oblige anyone to fill in the rest.
  shaped.isEmpty ||= !shaped.isEntered && hasGaps(shaped);
  return shaped;
}

const ANYTHING: Schema = {};
