// Decides whether an object keeps a property, and what it gets for one that is blank.
import { childOf, isObject } from '../../../model/access.js';
import { isBlank, isEqual, isRecord } from '../../../model/compare.js';
import { accepts } from '../accepts.js';
import { flatten } from '../flatten.js';
import { keysTestedForPresence } from '../object-keys.js';
import { isFixed } from '../schema-traits.js';
import type { Schema } from '../schema.js';
import { lacksRequiredValue, type Coerced, type CoercionTarget } from './coerced.js';

/** An `entry` is a key that a person can name. Any `other` key is one that the schema has no field for. */
export type Role = 'required' | 'optional' | 'entry' | 'other';

interface Property {
  /** The flat schema of the object that has the property. */
  owner: Schema;
  key: string;
  path: string;
  schema: Schema;
  coerced: Coerced;
  loaded: unknown;
  role: Role;
  /** The object does not have the key at all. */
  isMissing: boolean;
}

/** What the object gets from one property. */
type Kept = Pick<Coerced, 'value' | 'requiredFields'>;

const justValue = (value: unknown): Kept => ({ value, requiredFields: [] });

const blanksPass = (target: CoercionTarget): boolean => target === 'class-model' || target === 'class-rules';

/** Null, blank text, or a group of those. Programs put these where they mean "no value". */
function isHollow(value: unknown): boolean {
  if (!isRecord(value)) return isBlank(value) && !Array.isArray(value);
  const parts = Object.values(value);
  return parts.length > 0 && parts.every((part) => part === false || isBlank(part) || isHollow(part));
}

/** Gives nothing if the property is left out. */
export function keep(property: Property, target: CoercionTarget): Kept | undefined {
  const { coerced, loaded, role } = property;
  const { value, schema, isEmpty, isAsLoaded } = coerced;
  if (role === 'other') return justValue(value);
  if (role === 'entry') return keepEntry(property);
  if (target === 'data' && property.isMissing && schema.default === undefined) {
    const own = coerced.requiredFields.find(({ error }) => error);
    return { value: undefined, requiredFields: [own ?? { path: property.path, error: 'required' }] };
  }

  if (role === 'required' && !schema.nullable) {
    if (value === undefined && schema.type === 'array') return justValue([]);
    if (value === undefined && schema.type === 'object') return justValue(schema.prefixItems ? [] : {});
    return coerced;
  }
  const isUnanswered = isAsLoaded ? isEmpty && isHollow(loaded) : isEmpty;
  if (isUnanswered && !(target === 'class-rules' && schema.hasClassDefault)) return keepBlank(property, target);
  if (isFixed(schema) && role !== 'required' && loaded === undefined && !coerced.isEntered) return undefined;
  // An optional group that has been begun needs its required fields.
  // A single optional field does not become required by being filled in.
  const requiredFields = coerced.requiredFields.filter(({ error }) => error || isObject(value));
  return isAsLoaded && value === false ? justValue(value) : { value, requiredFields };
}

/** An entry has been added on purpose, so it stays even if its value is blank. */
function keepEntry({ schema, coerced }: Property): Kept {
  const { value, isEmpty, isAsLoaded } = coerced;
  if (!isEmpty || isAsLoaded) return isObject(value) ? coerced : justValue(value);
  if (value === '' && accepts(schema, '')) return justValue('');
  return coerced.schema.nullable ? justValue(null) : coerced;
}

/** Whether the `if` of one of the object's conditions has a schema for this key. */
function isInTest({ conditions = [] }: Schema, key: string): boolean {
  return conditions.some((condition) => childOf(flatten(condition.if!).properties, key));
}

/** For an empty property that is optional or nullable. */
function keepBlank(property: Property, target: CoercionTarget): Kept | undefined {
  const { owner, key, coerced, loaded, role } = property;
  const { value, schema, isAsLoaded } = coerced;

  if (value === false && !schema.const) {
    const hadValue = (loaded ?? schema.default) !== undefined;
    // An `if` takes a missing key as a match, so it must see the `false`.
    return hadValue || isInTest(owner, key) ? justValue(value) : undefined;
  }
  // A model that came with a harmless blank goes back with it.
  const isSameBlank = isAsLoaded || isEqual(value, loaded);
  if (isSameBlank && (blanksPass(target) || accepts(property.schema, value))) return justValue(value);
  if (role === 'required' || (loaded === null && (schema.nullable || blanksPass(target)))) {
    const takesEmptyList = schema.type === 'array' && loaded !== null && !schema.minItems;
    return justValue(takesEmptyList ? [] : null);
  }
  return loaded === undefined || isHollow(loaded) ? undefined : keepEmptied(property, target);
}

/** A server that updates a record leaves a missing key as it was. So what has been emptied is sent as empty, if it can be. */
function keepEmptied({ owner, key, schema, coerced, isMissing }: Property, target: CoercionTarget): Kept | undefined {
  if (isMissing || keysTestedForPresence(owner).has(key) || owner.minProperties) return undefined;
  const { value } = coerced;
  const blanks: unknown[] = [];
  if (isObject(value) && !lacksRequiredValue(coerced)) blanks.push(value);
  if (coerced.schema.nullable) blanks.splice(Array.isArray(value) ? 1 : 0, 0, null);
  if (target === 'schema' && coerced.schema.type === 'string') blanks.push('');
  const blank = blanks.find((each) => accepts(schema, each));
  return blank === undefined ? undefined : justValue(blank);
}
