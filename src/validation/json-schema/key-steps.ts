// A key may be any text, but a step of a field's name may not: digits read as an index, and dots or brackets as more
// steps. Such a key is spelled with a mark and percent escapes, so that `app.kind` is the step `%~app%2Ekind`.
import { type Model } from '../../model/access.js';
import { hasParts } from '../../model/compare.js';

const MARK = '%~';
const NEEDS_SPELLING = /^\d*$|[.[\]]|^%~|^__proto__$/;

export function stepOfKey(key: string): string {
  if (!NEEDS_SPELLING.test(key)) return key;
  return MARK + key.replace(/[%.[\]]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);
}

export function keyOfStep(step: string): string {
  return step.startsWith(MARK) ? step.slice(MARK.length).replace(/%(25|2E|5B|5D)/g, decodeURIComponent) : step;
}

/** Gives the value itself, and each of its parts, unless a key in it changes. */
function renameKeys(value: unknown, rename: (key: string) => string, seen = new Map<Model, unknown>()): unknown {
  if (!hasParts(value)) return value;
  // A model may have cycles.
  if (seen.has(value)) return seen.get(value);
  seen.set(value, value);
  const isList = Array.isArray(value);
  const copy: Model = isList ? [] : Object.create(Object.getPrototypeOf(value));
  let hasChanged = false;
  for (const [key, child] of Object.entries(value)) {
    const newKey = isList ? key : rename(key);
    const newChild = renameKeys(child, rename, seen);
    hasChanged ||= newKey !== key || !Object.is(newChild, child);
    if (key !== '__proto__' && newKey !== '__proto__') copy[newKey] = newChild;
  }
  if (hasChanged) seen.set(value, copy);
  return seen.get(value);
}

/** Data as a form holds it. */
export const withSteps = <Value>(value: Value): Value => renameKeys(value, stepOfKey) as Value;

/** A form's values as data. */
export const withKeys = <Value>(value: Value): Value => renameKeys(value, keyOfStep) as Value;
