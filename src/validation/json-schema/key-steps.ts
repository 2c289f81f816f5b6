// A key may be any text, but a step of a field's name may not: digits read as an index, and dots or brackets as more
// steps. Such a key is spelled with a mark and percent escapes, so that `app.kind` is the step `%~app%2Ekind`.
import { childOf, type Model } from '../../model/access.js';
import { hasParts } from '../../model/compare.js';

const MARK = '%~';
const NEEDS_SPELLING = /^\d*$|[.[\]]|^%~/;
/** No key is spelled like this, as the percent sign would be escaped. */
const UNNAMED = `${MARK}%new`;

export function stepOfKey(key: string): string {
  if (!NEEDS_SPELLING.test(key)) return key;
  return MARK + key.replace(/[%.[\]]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);
}

export function keyOfStep(step: string): string {
  if (!step.startsWith(MARK)) return step;
  const key = step.slice(MARK.length).replace(/%(25|2E|5B|5D)/g, (escape) => decodeURIComponent(escape));
  return stepOfKey(key) === step ? key : step;
}

/** The step of an entry that has no usable key yet. Its value stays out of the model. */
export const unnamedStep = (number: number): string => UNNAMED + number;

export const isUnnamed = (path: string): boolean => path.includes(UNNAMED);

/** The keys of an object that may hold them as steps. */
export function keysIn(object: object): string[] {
  return Object.keys(object).flatMap((step) => (isUnnamed(step) ? [] : keyOfStep(step)));
}

/** The value for a key in such an object. */
export function valueOfKey(object: unknown, key: string): unknown {
  const value = childOf(object, stepOfKey(key));
  return value === undefined ? childOf(object, key) : value;
}

/** Puts the value of a key that needs spelling under its step, in place. */
export function moveToStep(object: Model, key: string): void {
  if (!Object.hasOwn(object, key)) return;
  object[stepOfKey(key)] = object[key];
  delete object[key];
}

/** A value with each step turned back into its key. What has no such step in it is not copied. */
export function withKeys<Value>(value: Value, seen = new Map<unknown, unknown>()): Value {
  if (!hasParts(value)) return value;
  // A model may have cycles.
  if (seen.has(value)) return seen.get(value) as Value;
  seen.set(value, value);
  const isList = Array.isArray(value);
  const steps = Object.keys(value);
  const entries = (isList ? steps : keysIn(value)).map((key) => [key, withKeys(valueOfKey(value, key), seen)] as const);
  const isSame = steps.every(
    (step, index) => entries[index]?.[0] === step && Object.is(entries[index][1], childOf(value, step)),
  );
  if (!isSame) seen.set(value, isList ? Object.assign([], Object.fromEntries(entries)) : Object.fromEntries(entries));
  return seen.get(value) as Value;
}
