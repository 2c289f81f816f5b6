// Puts an object together from its coerced properties.
import type { Model } from '../../../model/access.js';
import { hasParts } from '../../../model/compare.js';
import { authorsRequiredMessage } from '../faults/authors-message.js';
import { keysIn, valueOfKey } from '../key-steps.js';
import { conditionalKeys, keysOfAnyBranch, namedKeys, schemaOfOtherKey } from '../object-keys.js';
import { isFixed, propertyPath } from '../schema-traits.js';
import type { Schema } from '../schema.js';
import { isAny } from '../variants.js';
import { lacksRequiredValue, type Coerced, type CoercionOptions } from './coerced.js';
import { keep, type Role } from './keep-property.js';

interface AssemblyOptions extends CoercionOptions {
  keepsAllBranches?: boolean;
}

/** How many places of a tuple need a value. A later one does too once a place after it has one. */
function requiredPlaces(schema: Schema, loaded: unknown): number {
  return schema.minItems ?? (Array.isArray(loaded) ? loaded.length : namedKeys(schema).size);
}

export function assembleObject(
  schema: Schema,
  given: Model,
  { path, loaded, target, form, keepsAllBranches }: AssemblyOptions,
  coerceProperty: (key: string, schema: Schema) => Coerced,
): Coerced {
  const named = namedKeys(schema);
  const isTuple = !!schema.prefixItems;
  const hasOwnForm = isTuple === Array.isArray(given);
  const value: Model = isTuple ? [] : Object.create(hasOwnForm ? Object.getPrototypeOf(given) : Object.prototype);
  const keys = new Set([...named.keys(), ...(hasOwnForm ? keysIn(given) : [])]);
  const isAsLoaded = loaded !== undefined && keysIn(loaded as Model).every((key) => keys.has(key));
  const result: Coerced = { value, schema, isEmpty: true, isEntered: false, isAsLoaded, requiredFields: [] };
  const pinned = schema.unions && form?.pinnedAt(path);
  const schemaOf = (key: string): Schema =>
    named.get(key) ?? (pinned && namedKeys(pinned).get(key)) ?? schemaOfOtherKey(schema, key);

  const required = new Set(schema.required);
  // Without its discriminator a value might pass as one of the branches, but nobody would have chosen that one.
  const { chosenBy } = schema;
  const wasLoaded = loaded !== undefined && (!!path || target === 'data' || keysIn(loaded as Model).length > 0);
  if (chosenBy && (!wasLoaded || valueOfKey(loaded, chosenBy) !== undefined)) required.add(chosenBy);
  if (isTuple) {
    const lastFilled = [...keys].findLastIndex((key) => !coerceProperty(key, schemaOf(key)).isEmpty);
    [...keys].slice(0, Math.max(requiredPlaces(schema, loaded), lastFilled + 1)).forEach((key) => required.add(key));
  }

  for (const key of keys) {
    if (key === '__proto__') continue;
    const keyPath = propertyPath(schema, path, key);
    const isMissing = valueOfKey(given, key) === undefined;
    if (isMissing && (form ? form.isOut(keyPath) : !required.has(key))) continue;

    const coerced = coerceProperty(key, schemaOf(key));
    const isOfOtherBranch = !keepsAllBranches && !named.has(key) && conditionalKeys(schema).has(key);
    // Its field is about to go. One that never had a field stays as it was loaded.
    if (isOfOtherBranch && (!coerced.isAsLoaded || form?.hasField(keyPath))) continue;

    let role: Role = named.has(key) || keysOfAnyBranch(schema).has(key) ? 'optional' : 'other';
    const isExempt = coerced.schema.isServerFilled || (isTuple && coerced.schema.readOnly && isAny(coerced.schema));
    if (required.has(key) && !isExempt) role = 'required';
    else if (role === 'other' && form?.isEntry(keyPath)) role = 'entry';
    const property = { owner: schema, key, path: keyPath, schema: schemaOf(key), coerced, role, isMissing };
    const before = valueOfKey(loaded, key);
    const kept = keep({ ...property, loaded: before }, target);
    result.isAsLoaded &&= before === undefined ? !coerced.isEntered : coerced.isAsLoaded;
    if (!kept) continue;

    if (kept.value !== undefined) value[key] = kept.value;
    for (const field of kept.requiredFields) {
      const isOwn = field.error && field.path === keyPath;
      result.requiredFields.push(isOwn ? { ...field, message: authorsRequiredMessage(schema, key) } : field);
    }
    result.isEntered ||= coerced.isEntered || role === 'entry';
    result.isEmpty &&= role !== 'entry' && (coerced.isEmpty || isFixed(coerced.schema));
  }

  // A tuple cannot leave a place out.
  if (Array.isArray(value)) result.value = Array.from(value, (item) => item ?? null);
  // The server would put back the entries of a default that is left out.
  if (form && !named.size && hasParts(schema.default) && Object.keys(schema.default).length) result.isEmpty = false;
  // A group that holds only defaults counts as empty, so that nobody has to fill in the rest of an optional one.
  if (!result.isEntered && lacksRequiredValue(result)) result.isEmpty = true;
  return result;
}
