import { isObject, type Model } from '../model/access.js';
import { isWithin } from '../model/path.js';
import { LONGEST_NAME, type PathMatcher } from './match-path.js';
import { AMBIGUOUS_PATH_KEY, PATH_KEY, REQUEST_PART } from './reply-keys.js';

export function isText(value: unknown): value is string {
  return typeof value === 'string' && value.trim() !== '';
}

/** Joins the parts of a name with dots. Each part is text, a number, or a list of those or of `{ key }` objects. */
export function joinName(...parts: unknown[]): string {
  const steps = parts
    .flat()
    .map((step) => (isObject(step) ? step.key : step))
    .filter((step) => isText(step) || typeof step === 'number');
  // One character over the limit is kept, so that a name which was cut short matches no field.
  return steps.join('.').slice(0, LONGEST_NAME + 1);
}

/** Whether `key` leads from `name` to a field or group of the form. */
export function leadsToField(match: PathMatcher, name: string, key: string | number): boolean {
  const parent = match(name) ?? '';
  const path = match(joinName(name, key));
  return !!path && path !== parent && isWithin(path, parent);
}

/** In `body.coupon` the first step is no field, even if the form has one called `body`. */
function withoutRequestPart(match: PathMatcher, location: string): string {
  const rest = location.replace(REQUEST_PART, '');
  const restStartsWithKey = /^\D/.test(rest);
  if (!restStartsWithKey) return location;
  // The form may really have a group called `body`.
  const matchesNestedField = /[.[]/.test(match(location) ?? '');
  return matchesNestedField ? location : rest;
}

/**
 * The names that an error object may be giving to its field, in keys such as `field` or `loc`.
 * `fieldKeys` are those of its keys that name fields of the form.
 */
export function statedNames(match: PathMatcher, error: Model, isListItem: boolean, fieldKeys: Set<string>): unknown[] {
  function holdsPath(key: string, value: unknown): boolean {
    if (!PATH_KEY.test(key)) return false;
    if (!isListItem && (fieldKeys.has(key) || AMBIGUOUS_PATH_KEY.test(key))) return false;
    // `location: 'body'` names no field.
    return key !== 'location' || joinName(value).replace(REQUEST_PART, '') !== '';
  }
  // JSON:API keeps the path in `source`, and GraphQL in `extensions`.
  return [error.source, error.extensions, error]
    .flatMap((holder) => (isObject(holder) ? Object.entries(holder) : []))
    .filter(([key, value]) => holdsPath(key, value))
    .map(([key, value]) => (key.startsWith('loc') ? withoutRequestPart(match, joinName(value)) : value));
}
