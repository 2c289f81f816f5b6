import { isObject, type Model } from '../model/access.js';
import { isWithin } from '../model/path.js';
import { isWithinLimits, parseLoosely } from './extent.js';
import { LONGEST_NAME, type PathMatcher } from './match-path.js';
import {
  COMPLAINTS,
  IDENTIFIER,
  IDENTITY,
  JARGON,
  LOCATOR,
  NOISE,
  REQUEST_PART,
  STRUCTURE,
  WORDING,
} from './reply-keys.js';

/** A message, and the server's name for what it is about. */
export type NamedMessage = [name: string, message: string];

/** Stands for the key of an item in a list of records. */
const LISTED = '[]';

const isText = (value: unknown): value is string => typeof value === 'string' && !!value.trim();

/** Joins paths, each given as text, or as a list of steps or of `{ key }` objects. */
function join(...paths: unknown[]): string {
  return paths
    .flat()
    .map((step) => (isObject(step) ? step.key : step))
    .filter((step) => isText(step) || typeof step === 'number')
    .join('.')
    .slice(0, LONGEST_NAME + 1);
}

/**
 * Finds the messages in a refusal's body, be it a map, a mirror of the model, a list of records or a tree.
 * Gives nothing for a body that is past the limits.
 */
export function findMessages(body: unknown, match: PathMatcher, keepsJargon = false): NamedMessage[] | undefined {
  if (!isWithinLimits(body)) return;
  const certain: NamedMessage[] = [];
  const headlines: NamedMessage[] = [];
  // Bare text under a field's name may be the input, echoed. It counts only if the reply says nothing else.
  const doubtful: NamedMessage[] = [];

  function isField(name: string, key: string | number): boolean {
    const parent = match(name) ?? '';
    const path = match(join(name, key));
    return !!path && path !== parent && isWithin(path, parent);
  }

  /** In `body.coupon` the first step is no field, even if the form has one called `body`. */
  function inRequest(location: string): string {
    const rest = location.replace(REQUEST_PART, '');
    return /^\D/.test(rest) && !/[.[]/.test(match(location) ?? '') ? rest : location;
  }

  function visit(node: unknown, name: string, under: string, found: NamedMessage[]): void {
    if (isText(node)) node = parseLoosely(node);
    if (isText(node) && (name || keepsJargon || !JARGON.test(node))) found.push([name, node]);
    if (!isObject(node)) return;
    if (!Array.isArray(node)) return visitObject(node, name, under, found);
    node.forEach((item, index) => {
      const row = join(name, index);
      const isRow =
        isObject(item) &&
        isField(name, index) &&
        Object.keys(item).every((key) => !isText(item[key]) || isField(row, key));
      visit(item, isRow ? row : name, isRow ? under : LISTED, found);
    });
  }

  function visitObject(node: Model, name: string, under: string, found: NamedMessage[]): void {
    const keys = Object.keys(node);
    const isListed = under === LISTED;
    const fields = new Set(keys.filter((key) => typeof node[key] !== 'number' && isField(name, key)));

    // JSON:API and GraphQL keep the path one level down. Outside a list, `path` is the URL and `name` the error's class.
    const places = [node.source, node.extensions, node]
      .flatMap((holder) => (isObject(holder) ? Object.entries(holder) : []))
      .filter(([key]) => LOCATOR.test(key) && (isListed || !(fields.has(key) || /^(path|name|location)$/.test(key))))
      .filter(([key, place]) => key !== 'location' || join(place).replace(REQUEST_PART, ''))
      .map(([key, place]) => (/^loc/.test(key) ? inRequest(join(place)) : place))
      .map((location) => join(name, location, (node.params as Model | undefined)?.missingProperty));
    const place = places.find(match) ?? (isListed ? places[0] : undefined);
    const isPlaced = place !== undefined;

    // In a map every key is a name, even `message` or `title`. Elsewhere those are the words of a record.
    const isAllFields =
      fields.size === keys.length && (!!match(name) || fields.size > 1) && !/Error$/.test(join(node.name));
    const isMap = !isPlaced && !isListed && (isAllFields || /(errors|messages|state)$/i.test(under));
    const wording = isMap
      ? []
      : WORDING.flatMap((pattern) => keys.filter((key) => pattern.test(key) && isText(node[key])));
    const isRecord = isPlaced || wording.length > 0;
    const isEnvelope = !isMap && keys.some((key) => !fields.has(key) && !isObject(node[key]));
    const isComplaint = COMPLAINTS.test(under) || !!match(name);
    const mayEcho = !isComplaint && [...fields].some((key) => isText(node[key]) && !wording.includes(key));
    const target = mayEcho ? doubtful : found;
    const isDetails = /details?$/i.test(under);
    const namesRecord =
      isDetails && (node.id || node.uid || (node.kind && (!fields.has('kind') || Object.values(node).some(isObject))));
    const before = certain.length;
    name = place ?? name;

    for (const [key, value] of Object.entries(node)) {
      const child = join(name, key);
      const mayHoldMessages = isRecord ? !isListed && !Array.isArray(value) : isObject(value) || isComplaint || mayEcho;
      if (isRecord && !isObject(value)) continue;
      // Details may name the error's class, a constraint or the record concerned.
      if (isText(value) && (namesRecord ? IDENTITY.test(key) : isDetails && key === 'name' && IDENTIFIER.test(value)))
        continue;
      if (fields.has(key) && !isPlaced && !(isEnvelope && COMPLAINTS.test(key))) visit(value, child, '', target);
      else if (COMPLAINTS.test(key) || STRUCTURE.test(key)) visit(value, name, key, found);
      // Beneath a field, a key that is another field's name is a rule's name.
      else if (isMap || (mayHoldMessages && !NOISE.test(key))) {
        visit(value, match(child) ? name : child, isComplaint ? 'error' : '', target);
      }
    }

    // A headline only sums up the messages beneath it.
    if (wording.length && certain.length === before) {
      const isAboutField = match(name) || (name && (isComplaint || node.code));
      visit(node[wording[0]], name, '', isListed || isAboutField ? found : headlines);
    }
  }

  visit(body, '', '', certain);
  return [certain, headlines].find((messages) => messages.length) ?? doubtful;
}
