// Works out what an object's schema says for one value: which `then` or `else` of each condition applies.
import { childOf } from '../../model/access.js';
import { checkValue } from './check-value.js';
import { constantsOf, propertyOf } from './constants.js';
import { asFlat, flatten } from './flatten.js';
import { merge } from './merge.js';
import { conditionalKeys, keysOfCondition, keysTestedBy, namedKeys } from './object-keys.js';
import { PairCache } from './pair-cache.js';
import type { Schema } from './schema.js';

const thenCache = new PairCache();
const elseCache = new PairCache();

/** Some keys, the keys that brought them, and so on. */
function withCauses(flat: Schema, keys: Iterable<string>): Set<string> {
  const all = new Set(keys);
  for (const key of all) flat.causes?.get(key)?.forEach((cause) => all.add(cause));
  return all;
}

/** A branch must not narrow a field that chooses it, or nobody could choose another. */
function withoutNarrowing(branch: Schema, base: Schema, test: Schema, keys: Set<string>): Schema {
  const properties = Object.entries(branch.properties ?? {}).flatMap(([key, schema]): [string, Schema][] => {
    const inBase = childOf(base.properties, key) as Schema | undefined;
    if (!inBase || !keys.has(key)) return [[key, schema]];
    if (constantsOf(schema)) return [];
    const innerTest = propertyOf(test, key);
    const innerKeys = keysTestedBy(innerTest);
    if (!innerKeys.size || schema === inBase) return [[key, schema]];
    return [[key, asFlat(withoutNarrowing(flatten(schema), flatten(inBase), innerTest, innerKeys))]];
  });
  return branch.properties ? { ...branch, properties: Object.fromEntries(properties) } : branch;
}

/** In `dependencies: { pet: { oneOf } }`, the value of `pet` picks among the branches, even if some overlap. */
function withUnionsOnCause(branch: Schema, tested: Set<string>): Schema {
  const conditions = [...(branch.conditions ?? [])];
  const unions = branch.unions?.filter((union) => {
    const key = [...tested].find((each) => union.every((option) => childOf(flatten(option).properties, each)));
    if (key === undefined) return true;
    for (const then of union)
      conditions.push({ if: { properties: { [key]: propertyOf(then, key) }, required: [key] }, then });
    return false;
  });
  return unions ? { ...branch, conditions, unions } : branch;
}

/** Moves the keys that a branch has brought to just after those that chose it, and after what those brought before. */
function placeNewKeys(merged: Schema, base: Schema, tested: Set<string>): void {
  const entries = Object.entries(merged.properties ?? {});
  const isNew = ([key]: [string, Schema]): boolean => !Object.hasOwn(base.properties ?? {}, key);
  const [brought, others] = [entries.filter(isNew), entries.filter((entry) => !isNew(entry))];
  if (!brought.length) return;
  const last = others.findLastIndex(([key]) => [...withCauses(base, [key])].some((each) => tested.has(each)));
  others.splice(last < 0 ? others.length : last + 1, 0, ...brought);
  merged.properties = Object.fromEntries(others);
  merged.causes = new Map(base.causes);
  for (const [key] of brought) merged.causes.set(key, [...tested]);
}

/** A branch often repeats the key that it depends on. If another branch brings that field, this one must not keep it. */
function withoutOthersKeys(branch: Schema, flat: Schema, condition: Schema): Schema {
  const isOthers = (key: string): boolean =>
    keysTestedBy(condition.if!).has(key) &&
    !namedKeys(flat).has(key) &&
    flat.conditions!.some((other) => other !== condition && keysOfCondition(other).has(key));
  const properties = Object.entries(branch.properties ?? {}).filter(([key]) => !isOthers(key));
  const required = branch.required?.filter((key) => !isOthers(key));
  return {
    ...branch,
    ...(branch.properties && { properties: Object.fromEntries(properties) }),
    ...(required && { required }),
  };
}

function addBranch(flat: Schema, condition: Schema, branch: Schema): Schema {
  const test = condition.if!;
  const tested = keysTestedBy(test);
  const base = { ...flat, properties: Object.fromEntries(namedKeys(flat)) };
  const own = withoutOthersKeys(withUnionsOnCause(flatten(branch), tested), flat, condition);
  const added = withoutNarrowing(own, base, test, withCauses(flat, tested));
  // The title and the description stay, so that a group keeps its label whichever branch applies.
  const merged = { ...merge(flat, added), title: flat.title, description: flat.description };
  placeNewKeys(merged, flat, tested);
  return asFlat(merged);
}

/** In a chain, a condition comes after the one that brings the field it tests. */
function nextCondition(flat: Schema, pending: Set<Schema>): Schema {
  const isToCome = (key: string): boolean => !namedKeys(flat).has(key) && conditionalKeys(flat).has(key);
  for (const condition of pending) if (![...keysTestedBy(condition.if!)].some(isToCome)) return condition;
  const [first] = pending;
  return first;
}

/** Adds to a flat schema each `then` or `else` that applies to a value. The same branches give the same object. */
export function withBranches(flat: Schema, value: unknown): Schema {
  let result = flat;
  const pending = new Set(flat.conditions);
  while (pending.size) {
    const before = result;
    const condition = nextCondition(before, pending);
    pending.delete(condition);
    const errors = checkValue(value, condition.if!, { firstErrorOnly: true });
    // The check ran out of steps. So will the check of the whole model, which reports it.
    if (!errors) break;
    const [branch, cache] = errors.length ? [condition.else, elseCache] : [condition.then, thenCache];
    if (branch) result = cache.get(before, condition, () => addBranch(before, condition, branch));
    // A branch may bring conditions of its own.
    for (const added of result.conditions!.slice(before.conditions!.length)) pending.add(added);
  }
  return result;
}
