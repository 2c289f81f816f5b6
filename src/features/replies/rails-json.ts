// In `errors.to_json`, Rails names a nested record as `lines[1]`, by a count of its own, or as just `lines`.
import type { SentFields } from '../../controller/sent-fields.js';
import { isObject, type Model } from '../../model/access.js';

/** An error's key as its association, its index if it has one, and its attribute. */
const NESTED_KEY = /^(\w+)(?:\[(\d+)\])?\.(.+)$/;
/** A field's path as its row, that row's list, the association's name and the attribute. */
const IN_ROW = /^(((?:[^[]+\.)?(\w+)_attributes)\[\d+\])\.(.+)$/;

interface Row {
  path: string;
  list: string;
  isStored: boolean;
  isEdited: boolean;
  isRemoved: boolean;
}

/** The rows of one association, in the order in which they were posted. */
function rowsOf(association: string, sent: SentFields): Row[] {
  const rows = new Map<string, Row>();
  for (const [fieldPath, { field, value }] of sent) {
    const [, path, list, name, attribute] = IN_ROW.exec(fieldPath) ?? [];
    if (name !== association) continue;
    const row = rows.get(path) ?? { path, list, isStored: false, isEdited: false, isRemoved: false };
    rows.set(path, row);
    row.isStored ||= attribute === 'id' && !!value;
    row.isEdited ||= field.isDirtyWith(value);
    row.isRemoved ||= attribute === '_destroy' && /^(1|true)$/.test(`${value}`);
  }
  return [...rows.values()];
}

const isChanged = ({ isStored, isEdited, isRemoved }: Row): boolean => !isStored || isEdited || isRemoved;
const isValidated = (row: Row | undefined): boolean => !!row && isChanged(row) && !row.isRemoved;

function rowMeantBy(index: string | undefined, rows: Row[]): Row | undefined {
  if (index === undefined) {
    const validated = rows.filter(isValidated);
    return validated.length === 1 ? validated[0] : undefined;
  }
  // Rails 7.2 counts every row. Earlier versions count only those that have changed.
  const candidates = [rows[Number(index)], rows.filter(isChanged)[Number(index)]];
  return candidates.find(isValidated) ?? candidates.find((row) => row && !row.isRemoved);
}

/** Rails's messages are made to follow a name, which they need when no field shows them. */
function named(attribute: string, message: unknown): unknown {
  if (typeof message !== 'string' || attribute === 'base') return message;
  const words = attribute.replace(/_id$|\[\d+\]/g, '').replace(/[._]/g, ' ');
  return `${words.charAt(0).toUpperCase()}${words.slice(1)} ${message}`;
}

function withRowPaths(errors: Model, sent: SentFields): Model {
  const rowsByAssociation = new Map<string, Row[]>();
  const renamed = new Map<string, unknown>();
  const add = (key: string, messages: unknown[]): unknown =>
    renamed.set(key, [renamed.get(key) ?? [], messages].flat());
  for (const [key, messages] of Object.entries(errors)) {
    const [, association = '', index, attribute] = NESTED_KEY.exec(key) ?? [];
    const rows = rowsByAssociation.get(association) ?? rowsOf(association, sent);
    rowsByAssociation.set(association, rows);
    if (!rows.length || !Array.isArray(messages)) {
      renamed.set(key, messages);
      continue;
    }
    const row = rowMeantBy(index, rows);
    if (row) add(attribute === 'base' ? row.path : `${row.path}.${attribute}`, messages);
    else
      add(
        rows[0].list,
        messages.map((message) => named(attribute, message)),
      );
  }
  return Object.fromEntries(renamed);
}

/** Gives a body whose errors about nested records are under the paths of their rows, or else that of their list. */
export function withRailsRowPaths(body: unknown, sent: SentFields): unknown {
  const isMap = (value: unknown): value is Model => isObject(value) && !Array.isArray(value);
  if (!isMap(body) || ![...sent.keys()].some((path) => IN_ROW.test(path))) return body;
  return isMap(body.errors) ? { ...body, errors: withRowPaths(body.errors, sent) } : withRowPaths(body, sent);
}
