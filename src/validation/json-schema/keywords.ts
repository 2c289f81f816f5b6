import { isObject } from '../../model/access.js';
import { isTooDeep, TOO_DEEP } from './schema-limits.js';
import { fail } from './schema.js';

const TYPE = /^(string|number|integer|boolean|array|object|null)$/;

const isText = (value: unknown): boolean => typeof value === 'string';
const isPlain = (value: unknown): boolean => !isObject(value);
const listOf = (fits: (item: unknown) => boolean) => (value: unknown) => Array.isArray(value) && value.every(fits);

/** The keywords that a form uses, by what their values must be. */
const KINDS: [keywords: RegExp, kind: string, fits: (value: unknown) => boolean][] = [
  [/^(enum|(all|any|one)Of|prefixItems)$/, 'a list', Array.isArray],
  [/^required$/, 'a list of names', listOf(isText)],
  [/^x-enum(-n|N)ames$/, 'a list of names', listOf(isPlain)],
  [/^x-extensions$/, 'a list of extensions', (value) => [value].flat().every(isPlain)],
  [/^x-(control|order|placeholder|autocomplete|data-type)$|^formatM(in|ax)imum$/, 'text or a number', isPlain],
  [/^exclusiveM(in|ax)imum$/, 'a number', (value) => Number.isFinite(value) || typeof value === 'boolean'],
  [/^(properties|patternProperties|depend(encies|entRequired|entSchemas))$/, 'an object', isObject],
  [/^(\$ref|title|description|format|pattern|contentMediaType)$/, 'text', isText],
  [/^((min|max)(imum|Length|Items|Properties|Contains)|multipleOf)$/, 'a number', Number.isFinite],
  [
    /^type$/,
    'a JSON type, such as "string"',
    (value) => [value].flat().every((type) => isText(type) && TYPE.test(type as string)),
  ],
  [
    /^(x-.*|items|not|if|then|else|contains|propertyNames|(additional|unevaluated)(Items|Properties)|const|default|nullable|(read|write)Only|uniqueItems|discriminator)$/,
    '',
    () => true,
  ],
];

/** These say nothing about a field. */
const IGNORED =
  /^(\$(schema|id|anchor|defs|comment)|id|definitions|components|examples?|deprecated|contentEncoding|xml|externalDocs)$/;

export function allowsUnknownKeys(key: string, value: unknown): boolean {
  return /^(pattern|additional|unevaluated)Properties$/.test(key) && Object.keys(value ?? {}).length > 0;
}

/** Says whether a keyword is to be kept. Throws if its value is of the wrong kind, and notes one that gives no field. */
export function checkKeyword(key: string, value: unknown, pointer: string, notes: Set<string>): boolean {
  const [, kind, fits] = KINDS.find(([keywords]) => keywords.test(key)) ?? [];
  const place = `"${key}" at ${pointer}`;
  if (!fits && !IGNORED.test(key)) notes.add(`${place} is no keyword that a form knows, and has no effect.`);
  if (fits && !fits(value)) {
    // Another tool may mean something else by an extension.
    if (!key.startsWith('x-')) fail(`${place} must be ${kind}.`);
    notes.add(`${place} has no effect, as it is not ${kind}.`);
    return false;
  }
  if (/^(const|default|enum|x-.*)$/.test(key) && isTooDeep(value)) fail(`${place} is ${TOO_DEEP}`);
  if (allowsUnknownKeys(key, value)) notes.add(`${place} has no fields, as its keys are not known.`);
  return !!fits;
}

/** Other languages allow `\_`, `[\w-.]` and `(?P<name>`, which JavaScript's Unicode mode does not. */
export function toUnicodePattern(pattern: string): string | undefined {
  const mended = pattern.replace(/-?\\[wds]-?|\\(.)|\(\?P</gi, (found, escaped?: string) => {
    if (!escaped) return found.replace(/-/g, '\\x2d').replace('?P', '?');
    return /[-_ !"#%&',:;<=>@`~]/.test(escaped) ? `\\x${escaped.charCodeAt(0).toString(16)}` : found;
  });
  try {
    return new RegExp(mended, 'u').source;
  } catch {
    return undefined;
  }
}
