import { isObject } from '../model/access.js';
import { fail } from './schema.js';

const TYPE = /^(string|number|integer|boolean|array|object|null)$/;

/** The keywords that a form uses, by what their values must be. */
const KINDS: [keywords: RegExp, kind: string, fits: (value: unknown) => boolean][] = [
  [/^(required|enum|(all|any|one)Of|prefixItems|x-enum-names)$/, 'a list', Array.isArray],
  [/^(properties|patternProperties|depend(encies|entRequired|entSchemas))$/, 'an object', isObject],
  [/^(\$ref|title|description|format|pattern)$/, 'text', (value) => typeof value === 'string'],
  [/^((min|max)(imum|Length|Items|Properties|Contains)|multipleOf)$/, 'a number', Number.isFinite],
  [/^type$/, 'a JSON type, such as "string"', (value) => [value].flat().every((type) => TYPE.test(type as string))],
  [
    /^(x-.*|items|not|if|then|else|contains|propertyNames|(additional|unevaluated)(Items|Properties)|const|default|nullable|(read|write)Only|uniqueItems|discriminator|(exclusive|format)M(in|ax)imum|contentMediaType)$/,
    '',
    () => true,
  ],
];

/** These say nothing about a field. */
const IGNORED =
  /^(\$(schema|id|anchor|defs|comment)|id|definitions|components|examples?|deprecated|contentEncoding|xml|externalDocs)$/;

/** Says whether a keyword is to be kept. Throws if its value is of the wrong kind, and notes one that gives no field. */
export function checkKeyword(key: string, value: unknown, pointer: string, notes: Set<string>): boolean {
  const [, kind, fits] = KINDS.find(([keywords]) => keywords.test(key)) ?? [];
  const place = `"${key}" at ${pointer}`;
  if (!fits && !IGNORED.test(key)) notes.add(`${place} is no keyword that a form knows, and has no effect.`);
  if (fits && !fits(value)) fail(`${place} must be ${kind}.`);
  if (/^(pattern|additional|unevaluated)Properties$/.test(key) && Object.keys(value ?? {}).length) {
    notes.add(`${place} has no fields, as its keys are not known.`);
  }
  return !!fits;
}

/** Other languages let any punctuation be escaped, which JavaScript's Unicode mode does not. */
export function toUnicodePattern(pattern: string): string | undefined {
  const mended = pattern.replace(/\\(.)/g, (escape, character: string) =>
    /[-_ !"#%&',:;<=>@`~]/.test(character) ? `\\x${character.charCodeAt(0).toString(16)}` : escape,
  );
  try {
    return new RegExp(mended, 'u').source;
  } catch {
    return undefined;
  }
}
