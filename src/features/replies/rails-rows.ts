// Rails numbers nested records by counts of its own, so a row in its reply has to be found among those that were sent.
import type { SentFields } from '../../controller/sent-fields.js';
import { pathsAsPosted } from './posted-paths.js';

const ROW_STEP = /_attributes\[(\d+)\]/g;

export interface SentRow {
  key: string;
  /** By their paths within the row. */
  values: Map<string, string>;
  isEdited: boolean;
  isRemoved: boolean;
}

/** By each list's path, its rows in the order in which they were posted. */
export type SentLists = Map<string, SentRow[]>;

export function sentRailsLists(sent: SentFields): SentLists {
  const lists: SentLists = new Map();
  const rows = new Map<string, SentRow>();

  function rowAt(list: string, key: string): SentRow {
    const path = `${list}[${key}]`;
    let row = rows.get(path);
    if (row) return row;
    row = { key, values: new Map(), isEdited: false, isRemoved: sent.postedPaths?.get(path) === null };
    rows.set(path, row);
    if (!lists.has(list)) lists.set(list, []);
    lists.get(list)!.push(row);
    return row;
  }

  for (const path of pathsAsPosted(sent)) {
    const modelPath = sent.postedPaths?.has(path) ? sent.postedPaths.get(path) : path;
    const { field, value } = sent.get(modelPath ?? '') ?? {};
    const outerRows: SentRow[] = [];
    for (const { 0: step, 1: key, index } of path.matchAll(ROW_STEP)) {
      const row = rowAt(`${path.slice(0, index)}_attributes`, key);
      // To Rails, a record has changed if one inside it is to be destroyed.
      if (row.isRemoved) for (const outer of outerRows) outer.isEdited = true;
      outerRows.push(row);
      if (!field) continue;
      const attribute = path.slice(index + step.length + 1);
      const text = `${value ?? ''}`;
      row.values.set(attribute, text);
      row.isEdited ||= field.isDirtyWith(value);
      row.isRemoved ||= attribute === '_destroy' && /^(1|true)$/.test(text);
    }
  }
  return lists;
}
