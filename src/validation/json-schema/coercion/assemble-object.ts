// Puts an object together from its coerced properties, and decides which of them it keeps.
import { childOf, isObject, type Model } from '../../../model/access.js';
import { isEqual } from '../../../model/compare.js';
import { flatten } from '../flatten.js';
import type { Schema } from '../schema.js';
import type { Coerced, CoercionOptions, CoercionTarget } from './coerced.js';
import { isFixed } from '../schema-traits.js';

const ANY_VALUE: Schema = {};

interface Property {
  /** The schema of the object that has the property. */
  owner: Schema;
  key: string;
  coerced: Coerced;
  initial: unknown;
  isInSchema: boolean;
  isRequired: boolean;
}

/** What the object gets from one property. */
type Kept = Pick<Coerced, 'value' | 'requiredFields'>;

const lacksRequiredValue = ({ requiredFields }: Coerced): boolean => requiredFields.some(({ error }) => error);

/** Whether the `if`, `then` or `else` of one of the object's conditions has a schema for this key. */
function isInConditions({ conditions = [] }: Schema, key: string, keyword: 'if' | 'then' | 'else'): boolean {
  return conditions.some((condition) => condition[keyword] && childOf(flatten(condition[keyword]).properties, key));
}

export function assembleObject(
  schema: Schema,
  given: Model,
  { initial, target }: CoercionOptions,
  coerceProperty: (key: string, schema: Schema) => Coerced,
): Coerced {
  const { properties = {}, required = [], prefixItems } = schema;
  const value: Model = Array.isArray(given) ? [] : Object.create(Object.getPrototypeOf(given));
  const result: Coerced = { value, schema, isEmpty: true, isEntered: false, requiredFields: [] };

  for (const key of new Set([...Object.keys(properties), ...Object.keys(given)])) {
    if (key === '__proto__') continue;
    const isInSchema = Object.hasOwn(properties, key);
    const isOfOtherBranch = !isInSchema && (isInConditions(schema, key, 'then') || isInConditions(schema, key, 'else'));
    if (isOfOtherBranch) continue;

    const isMissing = !Object.hasOwn(given, key) && !prefixItems && !required.includes(key);
    if (isMissing && target === 'validator') continue;

    const coerced = coerceProperty(key, isInSchema ? properties[key] : ANY_VALUE);
    const isRequired = (!!prefixItems || required.includes(key)) && !coerced.schema.readOnly;
    const kept = keep({ owner: schema, key, coerced, initial: childOf(initial, key), isInSchema, isRequired }, target);
    if (!kept) continue;
    if (kept.value !== undefined) value[key] = kept.value;
    result.requiredFields.push(...kept.requiredFields);
    result.isEntered ||= coerced.isEntered;
    result.isEmpty &&= coerced.isEmpty || isFixed(coerced.schema);
  }

  // A tuple cannot leave a place out.
  if (Array.isArray(value)) result.value = Array.from(value, (item) => item ?? null);
  // A group that holds only defaults counts as empty, so that nobody has to fill in the rest of an optional one.
  if (!result.isEntered && lacksRequiredValue(result)) result.isEmpty = true;
  return result;
}

/** Gives nothing if the property is left out. */
function keep(property: Property, target: CoercionTarget): Kept | undefined {
  const { coerced, initial, isRequired } = property;
  const { value, schema } = coerced;

  if (isRequired && !schema.nullable) {
    if (value === undefined && schema.type === 'array') return { value: [], requiredFields: [] };
    if (value === undefined && schema.type === 'object') return { value: {}, requiredFields: [] };
    return coerced;
  }
  if (coerced.isEmpty && !(target === 'class-rules' && schema.hasClassDefault)) return keepBlank(property, target);
  if (isFixed(schema) && !isRequired && initial === undefined) return undefined;
  // An optional group that has been begun needs its required fields.
  // A single optional field does not become required by being filled in.
  return { value, requiredFields: coerced.requiredFields.filter(({ error }) => error || isObject(value)) };
}

/** For an empty property that is optional or nullable. */
function keepBlank(property: Property, target: CoercionTarget): Kept | undefined {
  const { owner, key, coerced, initial, isInSchema, isRequired } = property;
  const { value, schema } = coerced;
  const unchanged: Kept = { value, requiredFields: [] };

  if (value === false && !schema.const) {
    const hadValue = (initial ?? schema.default) !== undefined;
    // An `if` takes a missing key as a match, so it must see the `false`.
    return hadValue || isInConditions(owner, key, 'if') ? unchanged : undefined;
  }
  const blanksPass = target === 'class-model' || target === 'class-rules';
  // A model that came with a harmless blank goes back with it.
  if (isEqual(value, initial) && (blanksPass || !mayRefuseBlank(coerced))) return unchanged;
  if (isRequired || (initial === null && (schema.nullable || blanksPass))) {
    const takesEmptyList = schema.type === 'array' && initial !== null && !schema.minItems;
    return { value: takesEmptyList ? [] : null, requiredFields: [] };
  }
  return isInSchema ? undefined : unchanged;
}

function mayRefuseBlank(coerced: Coerced): boolean {
  const { value, schema } = coerced;
  if (value === null || schema.enum || schema.minItems) return true;
  const needsContent = schema.type === 'object' || schema.format || schema.pattern || schema.minLength;
  return !!needsContent && lacksRequiredValue(coerced);
}
