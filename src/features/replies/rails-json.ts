// In `errors.to_json`, Rails names a nested record as `lines[1]`, by a count of its own, or as just `lines`.
import type { SentFields } from '../../controller/sent-fields.js';
import { isObject, type Model } from '../../model/access.js';
import { sentRailsLists, type SentLists, type SentRow } from './rails-rows.js';

/** An error's key as its association, its index if it has one, and its attribute. */
const NESTED_KEY = /^(\w+)(?:\[(\d+)\])?\.(.+)$/;
/** The association's name in the path of a list that is in no other. */
const OUTER_LIST = /^(?:\w+\.)?(\w+)_attributes$/;

const isChanged = ({ values, isEdited, isRemoved }: SentRow): boolean => !values.get('id') || isEdited || isRemoved;
const isValidated = (row: SentRow | undefined): boolean => !!row && isChanged(row) && !row.isRemoved;

function rowMeantBy(index: string | undefined, rows: SentRow[]): SentRow | undefined {
  const validated = rows.filter(isValidated);
  const only = validated.length === 1 ? validated[0] : undefined;
  if (index === undefined) return only;
  // Rails 7.2 counts every row. Earlier versions count only those that have changed.
  const counted = [rows, rows.filter(isChanged)].map((each) => each.at(Number(index)));
  return counted.find(isValidated) ?? only ?? counted.find((row) => row && !row.isRemoved);
}

/** Rails's messages are made to follow a name, which they need when no field shows them. */
function named(attribute: string, message: unknown): unknown {
  if (typeof message !== 'string' || attribute === 'base') return message;
  const words = attribute.replace(/_id$|\[\d+\]/g, '').replace(/[._]/g, ' ');
  return `${words.charAt(0).toUpperCase()}${words.slice(1)} ${message}`;
}

interface Place {
  path: string;
  /** The attribute that an error is about, if its row is unknown and the path is only that of a list. */
  unplaced?: string;
}

/** Follows a key through the lists that it names. `listOf` gives the path of an association's list. */
function placeOf(
  key: string,
  lists: SentLists,
  listOf: (association: string) => string | undefined,
): Place | undefined {
  const [, association = '', index, attribute] = NESTED_KEY.exec(key) ?? [];
  const list = listOf(association);
  const rows = lists.get(list!);
  if (!rows) return undefined;
  const row = rowMeantBy(index, rows);
  if (!row) return { path: list!, unplaced: attribute };
  const rowPath = `${list}[${row.key}]`;
  const inner = placeOf(attribute, lists, (name) => `${rowPath}.${name}_attributes`);
  return inner ?? { path: `${rowPath}.${attribute}`.replace(/\.base$/, '') };
}

function withRowPaths(errors: Model, lists: SentLists): Model {
  const byAssociation = new Map([...lists.keys()].map((list) => [OUTER_LIST.exec(list)?.[1], list]));
  const renamed = new Map<string, unknown>();
  for (const [key, messages] of Object.entries(errors)) {
    const place = placeOf(key, lists, (name) => byAssociation.get(name));
    if (!place || !Array.isArray(messages)) {
      renamed.set(key, messages);
      continue;
    }
    const { path, unplaced } = place;
    const worded = unplaced ? messages.map((message) => named(unplaced, message)) : messages;
    renamed.set(path, [renamed.get(path) ?? [], worded].flat());
  }
  return Object.fromEntries(renamed);
}

const isMap = (value: unknown): value is Model => isObject(value) && !Array.isArray(value);

/** Gives a body whose errors about nested records are under the paths of their rows, or else that of their list. */
export function withRailsRowPaths(body: unknown, sent: SentFields): unknown {
  if (!isMap(body)) return body;
  const lists = sentRailsLists(sent);
  if (!lists.size) return body;
  return isMap(body.errors) ? { ...body, errors: withRowPaths(body.errors, lists) } : withRowPaths(body, lists);
}
