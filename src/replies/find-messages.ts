import { isObject, type Model } from '../model/access.js';
import { isWithin, PATH_LIMITS } from '../model/path.js';
import type { PathMatcher } from './match-path.js';

/** A message, and the server's name for what it is about. */
export type NamedMessage = [name: string, message: string];

/** Keys that hold a record's message, best first. */
const WORDING = [/^detail$|(message|msg)$/i, /^(error_)?description$|^reason$/i, /^(title|error|text)$/i];
/** Keys that hold a record's path. */
const LOCATOR =
  /^((field|property|param|parameter|attribute|member)_?(s|names?|path)?|(instance|data)?path|pointer|loc|key|target|name)$/i;
/** Keys under which everything is a complaint. */
const COMPLAINTS =
  /(errors?|violations|issues|details?|messages?|constraints|modelstate|^inner|^validation)$|^invalid/i;
/** Keys that give a reply its shape and are no part of a path. */
const STRUCTURE = /^(children|properties|items|data|result|extensions)$/i;
/** Keys that hold the input again, or what only a developer can use. */
const ECHO = /^(values?|input|old|params|args|code|type|meta|.*(stack|trace)s?)$/i;
/** Markup, a code or the name of a status: our own wording says more. */
const JARGON =
  /^<|^([a-z]+_\w+|\d+|ok|none|success|bad (request|gateway)|unauthorized|forbidden|not found|too many requests|\w+ too large|unprocessable \w+|(internal )?server error|service unavailable|gateway time-?out)$/i;

const isText = (value: unknown): value is string => typeof value === 'string' && !!value.trim();

/** Text that is JSON is read as JSON: some servers mislabel it, and some nest it in a string. */
export function parseLoosely(text: string): unknown {
  try {
    return /^\s*["[{]/.test(text) ? JSON.parse(text) : text;
  } catch {
    return text;
  }
}

/** A path given as text, or as a list of steps or of `{ key }` objects. */
function toName(location: unknown): string {
  return [location]
    .flat()
    .map((step) => (isObject(step) ? step.key : step))
    .filter((step) => !isObject(step))
    .join('.');
}

/** Finds the messages in a refusal's body, be it a map, a mirror of the model, a list of records or a tree. */
export function findMessages(body: unknown, match: PathMatcher): NamedMessage[] {
  const certain: NamedMessage[] = [];
  const headlines: NamedMessage[] = [];
  // Bare text under a field's name may be the input, echoed. It counts only if the reply says nothing else.
  const doubtful: NamedMessage[] = [];

  const join = (name: string, key: string | number): string => (name ? `${name}.${key}` : `${key}`);

  function isField(name: string, key: string | number): boolean {
    const parent = match(name) ?? '';
    const path = match(join(name, key));
    return !!path && path !== parent && isWithin(path, parent);
  }

  function visit(node: unknown, name: string, under: string, found: NamedMessage[], depth: number): void {
    if (isText(node)) node = parseLoosely(node);
    if (isText(node) && (name || !JARGON.test(node.trim()))) found.push([name, node.trim()]);
    // A tree spends two levels on each step of a path.
    if (!isObject(node) || depth++ > PATH_LIMITS.pathDepth * 2) return;
    if (!Array.isArray(node)) return visitObject(node, name, under, found, depth);
    node.forEach((item, index) => {
      const row = join(name, index);
      const isRow =
        isObject(item) &&
        isField(name, index) &&
        Object.keys(item).every((key) => !isText(item[key]) || isField(row, key));
      visit(item, isRow ? row : name, isRow ? under : '[]', found, depth);
    });
  }

  function visitObject(node: Model, name: string, under: string, found: NamedMessage[], depth: number): void {
    const keys = Object.keys(node);
    const isListed = under === '[]';
    const fields = new Set(keys.filter((key) => isField(name, key)));
    const isEnvelope = keys.some((key) => !fields.has(key) && !isObject(node[key]));

    // JSON:API and GraphQL keep the path one level down. At the top, `path` is the URL and `name` the error's class.
    const places = [node.source, node.extensions, node]
      .flatMap((holder) => (isObject(holder) ? Object.entries(holder) : []))
      .filter(([key]) => LOCATOR.test(key) && (isListed || !/^(path|name)$/.test(key)))
      .map(([, location]) => toName(location))
      .map((place) => toName([name, place, (node.params as Model | undefined)?.missingProperty].filter(isText)));
    const place = places.find(match) ?? (isListed ? places[0] : undefined);

    // Real fields may be called `message` or `title`.
    const isMap =
      place === undefined &&
      !isListed &&
      !(isText(node.name) && node.name.endsWith('Error')) &&
      (/(errors|messages|state)$/i.test(under) || (fields.size === keys.length && (!!name || fields.size > 1)));
    const wording = isMap
      ? []
      : WORDING.flatMap((pattern) => keys.filter((key) => pattern.test(key) && isText(node[key])));
    const mayEcho =
      !COMPLAINTS.test(under) &&
      !name &&
      keys.some((key) => fields.has(key) && isText(node[key]) && !wording.includes(key));
    const isRecord = place !== undefined || wording.length > 0;
    const before = certain.length;
    name = place ?? name;

    for (const key of keys) {
      const value = node[key];
      const isComplaint = COMPLAINTS.test(key);
      if (isRecord && !isObject(value)) continue;
      if (fields.has(key) && place === undefined && (isMap || !isEnvelope || !isComplaint)) {
        visit(value, join(name, key), '', mayEcho ? doubtful : found, depth);
      } else if (isComplaint || STRUCTURE.test(key)) {
        visit(value, name, key, found, depth);
      } else if (
        isMap ||
        (!ECHO.test(key) &&
          (isRecord
            ? !isListed && !Array.isArray(value)
            : isObject(value) || mayEcho || name || COMPLAINTS.test(under)))
      ) {
        visit(value, match(join(name, key)) ? name : join(name, key), '', mayEcho ? doubtful : found, depth);
      }
    }

    // A headline only sums up the messages beneath it.
    if (wording.length && certain.length === before)
      visit(node[wording[0]], name, '', isListed || match(name) ? found : headlines, depth);
  }

  visit(body, '', '', certain, 0);
  return [certain, headlines].find((messages) => messages.length) ?? doubtful;
}
