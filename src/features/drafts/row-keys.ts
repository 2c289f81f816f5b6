// A row's key says which record it is, wherever in its list that now stands. These keys are part of the stored format.
import { fieldsIn, type FieldState, type FormController } from '../../extend/index.js';
import { deleteAt, getAt, isObject, setAt, type Model } from '../../model/access.js';
import { clone, hasParts, isBlank } from '../../model/compare.js';
import { isHiddenInput, isPrivate } from './private-fields.js';

const ID = /^_?(uu)?id$/i;
const INNERMOST_ROW = /^.*]/;

/** 32-bit FNV-1a, over UTF-16 code units. */
function hash(text: string): string {
  let sum = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) sum = Math.imul(sum ^ text.charCodeAt(index), 0x01000193);
  return (sum >>> 0).toString(36);
}

/** Empty values are left out, so that a key outlasts a new column. */
function linesOf(value: unknown, path: string, seen: Set<unknown>): string[] {
  if (isBlank(value) || value === false || seen.has(value)) return [];
  if (!hasParts(value)) return [`${path}=${value instanceof Date ? +value : String(value)}`];
  seen.add(value);
  return Object.keys(value).flatMap((key) => linesOf(value[key], `${path}.${key}`, seen));
}

export function idKeyOf(record: unknown): string | undefined {
  const entries = isObject(record) ? Object.entries(record) : [];
  // A server marks a row that it has not stored yet with an id of 0 or none.
  const id = entries.find(([name, value]) => ID.test(name) && value && value !== '0')?.[1];
  return id && !hasParts(id) ? `i${hash(`${id}`)}` : undefined;
}

export function keyOf(record: unknown): string {
  return idKeyOf(record) ?? `c${hash(linesOf(record, '', new Set()).sort().join('\n'))}`;
}

export function newRowKey(): string {
  return `+${hash(`${Math.random()}`)}`;
}

/** For the key of a row that the person added, and for any address in such a row. */
export function isAdded(keyOrAddress: string): boolean {
  return /(^|\[)\+/.test(keyOrAddress);
}

/** A model to make keys from. It gains the rows that only the markup has, and loses all that is private. */
export function recordsOf(form: FormController, model: Model, valueOf: (field: FieldState) => unknown): Model {
  const records = clone(model);
  for (const field of fieldsIn(form)) {
    const [row] = INNERMOST_ROW.exec(field.path) ?? [];
    if (!row) continue;
    if (isPrivate(field) && !isHiddenInput(field)) deleteAt(records, field.path);
    else if (getAt(model, row) === undefined) setAt(records, field.path, valueOf(field));
  }
  return records;
}
