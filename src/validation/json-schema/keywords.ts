// The keywords that we know, and what the value of each must be.
import { isObject } from '../../model/access.js';
import { isTooDeep, TOO_DEEP } from './schema-limits.js';

export interface KeywordRule {
  names: string[];
  /** Ends the sentence "It must be …". */
  expected: string;
  accepts(value: unknown): boolean;
}

/** The value of each of these is one schema. */
export const SUBSCHEMA_KEYWORDS: string[] = [
  'items',
  'not',
  'if',
  'then',
  'else',
  'contains',
  'propertyNames',
  'additionalProperties',
  'unevaluatedItems',
  'unevaluatedProperties',
];

/** The value of each of these is a list of schemas. */
export const SCHEMA_LIST_KEYWORDS: string[] = ['allOf', 'anyOf', 'oneOf', 'prefixItems'];

/** Each of these says what applies when a property is present. */
export const DEPENDENCY_KEYWORDS: string[] = ['dependencies', 'dependentRequired', 'dependentSchemas'];

const JSON_TYPES: unknown[] = ['string', 'number', 'integer', 'boolean', 'array', 'object', 'null'];

export const isPrimitive = (value: unknown): boolean => !isObject(value);
const isText = (value: unknown): boolean => typeof value === 'string';
const isListOf = (value: unknown, accepts: (item: unknown) => boolean): boolean =>
  Array.isArray(value) && value.every(accepts);

const RULES: KeywordRule[] = [
  { names: ['enum', ...SCHEMA_LIST_KEYWORDS], expected: 'a list', accepts: Array.isArray },
  {
    names: ['required'],
    expected: 'a list of names',
    accepts: (value) => isListOf(value, isText),
  },
  {
    names: ['x-enum-names', 'x-enumNames', 'x-enum-varnames', 'enumNames'],
    expected: 'a list of names',
    accepts: (value) => isListOf(value, isPrimitive),
  },
  { names: ['formatMinimum', 'formatMaximum'], expected: 'text or a number', accepts: isPrimitive },
  {
    names: ['exclusiveMinimum', 'exclusiveMaximum'],
    expected: 'a number',
    accepts: (value) => Number.isFinite(value) || typeof value === 'boolean',
  },
  { names: ['properties', 'patternProperties', ...DEPENDENCY_KEYWORDS], expected: 'an object', accepts: isObject },
  {
    names: ['$ref', '$dynamicRef', 'title', 'description', 'format', 'pattern', 'contentMediaType'],
    expected: 'text',
    accepts: isText,
  },
  {
    names: ['minimum', 'maximum', 'multipleOf', 'minLength', 'maxLength'],
    expected: 'a number',
    accepts: Number.isFinite,
  },
  {
    names: ['minItems', 'maxItems', 'minProperties', 'maxProperties', 'minContains', 'maxContains'],
    expected: 'a number',
    accepts: Number.isFinite,
  },
  {
    names: ['type'],
    expected: 'a JSON type, such as "string"',
    accepts: (value) => [value].flat().every((type) => JSON_TYPES.includes(type)),
  },
];

/** These are kept whatever their value is. A subschema is checked later, when it is read. */
const UNCHECKED = [
  ...SUBSCHEMA_KEYWORDS,
  'const',
  'default',
  'nullable',
  'readOnly',
  'writeOnly',
  'uniqueItems',
  'discriminator',
  'examples',
  'example',
  'errorMessage',
  'deprecated',
];

/** These say nothing about a value, so they are dropped without a note. */
const IGNORED =
  /^(\$schema|\$id|\$anchor|\$dynamicAnchor|\$defs|\$comment|id|definitions|components|contentEncoding|contentSchema|xml|externalDocs)$/;

/** Decides which keywords of a schema are kept. */
export class KeywordFilter {
  readonly #rules = new Map<string, KeywordRule>();
  readonly #notes: Set<string>;
  /** Each gets one note, as another tool's keyword may be on every property. */
  readonly #unknown = new Set<string>();

  constructor(extraRules: KeywordRule[], notes: Set<string>) {
    for (const rule of [...RULES, ...extraRules]) {
      for (const name of rule.names) this.#rules.set(name, rule);
    }
    this.#notes = notes;
  }

  /** Throws if the value is of the wrong kind. Adds a note for a keyword that has no effect. */
  keeps(keyword: string, value: unknown, pointer: string): boolean {
    const rule = this.#rules.get(keyword);
    const isExtension = keyword.startsWith('x-') || keyword === 'enumNames';
    const place = `"${keyword}" at ${pointer}`;
    if (!rule && !isExtension && !UNCHECKED.includes(keyword)) {
      const isNew = !IGNORED.test(keyword) && !this.#unknown.has(keyword);
      if (isNew) this.#notes.add(`${place} is no keyword that a form knows, and has no effect.`);
      this.#unknown.add(keyword);
      return false;
    }
    if (rule && !rule.accepts(value)) {
      // Another tool may mean something else by an extension, so only a standard keyword is an error.
      if (!isExtension) throw new Error(`${place} must be ${rule.expected}.`);
      this.#notes.add(`${place} has no effect, as it is not ${rule.expected}.`);
      return false;
    }
    const holdsData = isExtension || ['const', 'default', 'enum', 'examples', 'example'].includes(keyword);
    if (holdsData && isTooDeep(value)) throw new Error(`${place} is ${TOO_DEEP}`);
    return true;
  }
}
