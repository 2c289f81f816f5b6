// The stored form of a draft, which docs/drafts.md describes. Every later release must read all that this one writes.
import { isObject } from '../../model/access.js';
import { PATH_LIMITS } from '../../model/path.js';

const VERSION = 1;
/** An object that is nested deeper than this is not stored. It may lead back to itself. */
const DEEPEST = 20;

type Scalar = string | number | boolean | null;
type SimpleValue = Scalar | Scalar[];
export type StoredValue = Scalar | Date | StoredValue[] | { [member: string]: StoredValue };

/** The keys of a list's rows, as it was loaded and as the person left it. */
export interface RowOrder {
  before: string[];
  after: string[];
}

/** What a person has changed, by address. An address is a path with each row's key in place of its index. */
export interface Changes {
  values: Map<string, StoredValue>;
  lists: Map<string, RowOrder>;
}

export interface Draft extends Changes {
  /** The time of the last change, in milliseconds since 1970. */
  saved: number;
  expires?: number;
  step?: string;
  /** The browser has posted it, and nobody knows with what outcome. */
  sent?: boolean;
  /** The page has sent it in a request of its own, and has had no answer that tells the outcome. */
  unanswered?: boolean;
}

const isText = (value: unknown): value is string => typeof value === 'string';
const isScalar = (value: unknown): boolean =>
  value === null || isText(value) || typeof value === 'boolean' || Number.isFinite(value);
const isTime = (value: unknown): value is number => typeof value === 'number' && !isNaN(+new Date(value));
const areRowKeys = (keys: unknown): boolean =>
  Array.isArray(keys) && keys.length <= PATH_LIMITS.listIndex && keys.every(isText);
const isRowOrder = (order: unknown): order is RowOrder =>
  isObject(order) && areRowKeys(order.before) && areRowKeys(order.after);

function isSimple(value: unknown): value is SimpleValue {
  return Array.isArray(value) ? value.every(isScalar) : isScalar(value);
}

/** Whether a value comes back from storage as it went in. An instance of a class does not. */
export function isStorable(value: unknown, depth = 0): value is StoredValue {
  if (!isObject(value)) return isScalar(value);
  if (value instanceof Date) return !isNaN(+value);
  const isPlain = Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value));
  const isStorablePart = (part: unknown): boolean => part === undefined || isStorable(part, depth + 1);
  return isPlain && depth < DEEPEST && Object.values(value).every(isStorablePart);
}

/** JSON has no dates, so one is written as `{ $date }`. A name that starts with `$` gets another, to tell it from that. */
function toJson(value: unknown): unknown {
  if (value instanceof Date) return { $date: value.toJSON() };
  if (Array.isArray(value)) return value.map(toJson);
  if (!isObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([name, part]) => [name.replace(/^\$/, '$&$&'), toJson(part)]));
}

function fromJson(json: StoredValue): StoredValue {
  if (Array.isArray(json)) return json.map(fromJson);
  if (!isObject(json)) return json;
  const members = json as Record<string, StoredValue>;
  if (isText(members.$date)) return new Date(members.$date);
  return Object.fromEntries(Object.entries(members).map(([name, part]) => [name.replace(/^\$/, ''), fromJson(part)]));
}

/** One entry that makes no sense does not cost the person the others. */
function readEntries<Entry>(entries: unknown, isEntry: (entry: unknown) => entry is Entry): Map<string, Entry> {
  const pairs = isObject(entries) ? Object.entries(entries) : [];
  return new Map(pairs.filter((pair): pair is [string, Entry] => isEntry(pair[1])));
}

function readObjects(objects: unknown): [string, StoredValue][] {
  const entries = [...readEntries(objects, isStorable)];
  // A `$date` may hold text that is no date.
  return entries
    .map(([address, json]): [string, StoredValue] => [address, fromJson(json)])
    .filter(([, value]) => isStorable(value));
}

/** Gives nothing for text that is no draft, and `'newer'` for a draft of a version that this release does not know. */
export function parseDraft(text: string | null): Draft | 'newer' | undefined {
  try {
    const { version, saved, expires, step, sent, unanswered, values, objects, lists } = JSON.parse(text!);
    if (version > VERSION) return 'newer';
    if (version !== VERSION || !isTime(saved)) return undefined;
    return {
      saved,
      expires: isTime(expires) ? expires : undefined,
      step: isText(step) ? step : undefined,
      sent: !!sent,
      unanswered: !!unanswered,
      values: new Map([...readObjects(objects), ...readEntries(values, isSimple)]),
      lists: readEntries(lists, isRowOrder),
    };
  } catch {
    return undefined;
  }
}

export function formatDraft({ values, lists, ...rest }: Draft): string {
  const objects = [...values]
    .filter(([, value]) => !isSimple(value))
    .map(([address, value]) => [address, toJson(value)]);
  const stored = {
    version: VERSION,
    ...rest,
    values: Object.fromEntries([...values].filter(([, value]) => isSimple(value))),
    objects: objects.length ? Object.fromEntries(objects) : undefined,
    lists: Object.fromEntries(lists),
  };
  return JSON.stringify(stored);
}
