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

/** The single values in a record, by path. Empty ones are left out, so that a key outlasts a new column. */
function leavesOf(value: unknown, path = '', seen = new Set<unknown>()): [path: string, text: string][] {
  if (isBlank(value) || value === false || seen.has(value)) return [];
  if (!hasParts(value)) return [[path, String(value instanceof Date ? +value : value)]];
  seen.add(value);
  return Object.keys(value).flatMap((key) => leavesOf(value[key], `${path}.${key}`, seen));
}

export function idKeyOf(record: unknown): string | undefined {
  const entries = isObject(record) ? Object.entries(record) : [];
  // A server marks a row that it has not stored yet with an id of 0 or none.
  const id = entries.find(([name, value]) => ID.test(name) && value && value !== '0')?.[1];
  return id && !hasParts(id) ? `i${hash(`${id}`)}` : undefined;
}

export function keyOf(record: unknown): string {
  const lines = leavesOf(record).map((leaf) => leaf.join('='));
  return idKeyOf(record) ?? `c${hash(lines.sort().join('\n'))}`;
}

function textsIn(template: HTMLTemplateElement): unknown[] {
  return [...template.content.querySelectorAll('*')].flatMap((element) =>
    element instanceof HTMLTemplateElement ? textsIn(element) : [element.getAttribute('value'), element.textContent],
  );
}

/** Whether a row has no id, and no value but a tick or one that its list's template has. */
export function isAsInTemplate(record: unknown, list: Element): boolean {
  const template = list.querySelector<HTMLTemplateElement>(':scope>template');
  const defaults = ['true', ...(template ? textsIn(template) : [])];
  return !idKeyOf(record) && leavesOf(record).every(([, text]) => defaults.includes(text));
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
