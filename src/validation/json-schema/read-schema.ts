import { childOf, isObject } from '../../model/access.js';
import { givenByClass } from '../describe.js';
import { adaptKeywords } from './adapt-keywords.js';
import { createCountedSchema } from './check-value.js';
import { applyDeclaredDiscriminator } from './discriminator.js';
import { decodeStep } from './json-pointer.js';
import {
  DEPENDENCY_KEYWORDS,
  KeywordFilter,
  SCHEMA_LIST_KEYWORDS,
  SUBSCHEMA_KEYWORDS,
  type KeywordRule,
} from './keywords.js';
import { RefResolver } from './ref-resolver.js';
import { checkCombinations, DEPTH_LIMIT, TOO_DEEP, type Combination } from './schema-limits.js';
import { IS_NULL, type Schema } from './schema.js';
import { toUnicodePattern } from './unicode-pattern.js';

/** The schemas under these keywords apply to the same value as their parent, not to a property or an item of it. */
const SAME_VALUE_KEYWORDS = ['allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else', ...DEPENDENCY_KEYWORDS];

/** Levels of properties and of `$ref`s multiply, and reading must not run out of stack before either limit is met. */
const NESTING_LIMIT = DEPTH_LIMIT * 8;

export interface ReadOptions {
  /** Points at the schema inside the document, as a `$ref` would. */
  start: string;
  /** Whether a pattern that JavaScript cannot compile is an error. If not, it is dropped. */
  needsPatterns: boolean;
  /** The caller's own `x-` keywords. */
  extraKeywords: KeywordRule[];
}

interface Position {
  pointer: string;
  /** The number of properties and items on the way here. */
  depth: number;
  /** The number of schemas of any kind on the way here. */
  nesting: number;
}

/** One schema while it is being read. */
interface Draft extends Position {
  /** What other schemas link to. It stays empty until all are read, as a `$ref` may lead back to it. */
  copy: Schema;
  /** What `copy` is going to hold. */
  keywords: Schema;
  allOf: Schema[];
  /** The schemas that it applies to the same value. */
  sameValueParts: Schema[];
}

/**
 * Copies a JSON Schema into the simpler form that `Schema` describes, and leaves the given one untouched.
 * Throws if it is broken. The notes name what has no effect, and what a form can have no field for.
 */
export function readSchema(root: unknown, options: ReadOptions): { schema: Schema; notes: Set<string> } {
  const reader = new SchemaReader(root, options);
  return { schema: reader.readAll(), notes: reader.notes };
}

class SchemaReader {
  readonly notes = new Set<string>();
  readonly #options: ReadOptions;
  readonly #refs: RefResolver;
  readonly #filter: KeywordFilter;
  readonly #copies = new Map<unknown, Schema>();
  readonly #combinations = new Map<Schema, Combination>();
  /** Inner schemas come first. */
  readonly #drafts: Draft[] = [];

  constructor(root: unknown, options: ReadOptions) {
    this.#options = options;
    this.#refs = new RefResolver(root);
    this.#filter = new KeywordFilter(options.extraKeywords, this.notes);
  }

  readAll(): Schema {
    const { target, pointer } = this.#refs.resolve(this.#options.start, 'the address');
    const schema = this.#read(target, { pointer, depth: 0, nesting: 0 });
    checkCombinations(this.#combinations);
    this.#fillCopies();
    return schema;
  }

  #read(given: unknown, position: Position): Schema {
    const { pointer, depth, nesting } = position;
    if (typeof given === 'boolean') return given ? {} : { not: {} };
    if (!isObject(given) || Array.isArray(given)) throw new Error(`${pointer} must be a schema, which is an object.`);
    if (this.#copies.has(given)) return this.#copies.get(given)!;
    if (depth > DEPTH_LIMIT || nesting > NESTING_LIMIT) throw new Error(`${pointer} is ${TOO_DEEP}`);

    const copy = createCountedSchema();
    const draft: Draft = { pointer, depth, nesting, copy, keywords: {}, allOf: [], sameValueParts: [] };
    const { keywords, allOf, sameValueParts } = draft;
    this.#copies.set(given, copy);
    this.#combinations.set(copy, { pointer, parts: sameValueParts });
    for (const [name, value] of Object.entries(given)) this.#readKeyword(draft, name, value);

    if (allOf.length) keywords.allOf = allOf;
    if (givenByClass.has(given)) keywords.hasClassDefault = true;
    adaptKeywords(keywords);
    if (!sameValueParts.length) this.#combinations.delete(copy);
    this.#drafts.push(draft);
    return copy;
  }

  #readKeyword(draft: Draft, name: string, value: unknown): void {
    const { keywords, pointer } = draft;
    // Older versions of JSON Schema write a tuple as a list in `items`.
    const keyword = name === 'items' && Array.isArray(value) ? 'prefixItems' : name;
    // Serialisers write null for a keyword that is not set.
    const isUnset = value === undefined || (value === null && keyword !== 'const' && keyword !== 'default');
    if (isUnset || !this.#filter.keeps(keyword, value, pointer)) return;

    if (keyword === '$ref') {
      this.#readRef(draft, value as string);
    } else if (DEPENDENCY_KEYWORDS.includes(keyword)) {
      this.#readDependencies(draft, keyword, value as object);
    } else if (SCHEMA_LIST_KEYWORDS.includes(keyword)) {
      const parts = Object.entries(value as object).map(([index, part]) => this.#readChild(draft, part, name, index));
      if (keyword === 'allOf') parts.forEach((part) => draft.allOf.push(part));
      else keywords[keyword] = parts;
    } else if (keyword === 'properties' || keyword === 'patternProperties') {
      keywords[keyword] = this.#readProperties(draft, keyword, value as object);
    } else if (keyword === 'pattern') {
      keywords.pattern = this.#readPattern(value as string, `"pattern" at ${pointer}`);
    } else if (SUBSCHEMA_KEYWORDS.includes(keyword)) {
      keywords[keyword] = this.#readChild(draft, value, keyword);
    } else {
      keywords[keyword] = value;
    }
  }

  /** Reads the schema under a keyword, or under one key of that keyword's list or object. */
  #readChild(parent: Draft, given: unknown, keyword: string, key?: string): Schema {
    const isSameValue = SAME_VALUE_KEYWORDS.includes(keyword);
    const child = this.#read(given, {
      pointer: key === undefined ? `${parent.pointer}/${keyword}` : `${parent.pointer}/${keyword}/${key}`,
      depth: isSameValue ? parent.depth : parent.depth + 1,
      nesting: parent.nesting + 1,
    });
    // A choice of constants becomes one `enum`, so however long it is, it does not count towards the limits.
    const isUnionBranch = keyword === 'anyOf' || keyword === 'oneOf';
    const isConstant = isUnionBranch && childOf(given, 'const') !== undefined && !this.#combinations.has(child);
    if (isSameValue && !isConstant) parent.sameValueParts.push(child);
    return child;
  }

  #readRef(draft: Draft, ref: string): void {
    const { target, pointer } = this.#refs.resolve(ref, draft.pointer);
    const schema = this.#read(target, { pointer, depth: draft.depth, nesting: draft.nesting + 1 });
    draft.sameValueParts.push(schema);
    draft.allOf.unshift(schema);
    draft.keywords.typeName = decodeStep(ref.split('/').pop()!);
  }

  /** Each dependency becomes an `if` on the presence of its property. */
  #readDependencies(draft: Draft, keyword: string, dependencies: object): void {
    for (const [property, dependency] of Object.entries(dependencies)) {
      const given = Array.isArray(dependency) ? { required: dependency } : dependency;
      const then = this.#readChild(draft, given, keyword, property);
      draft.allOf.push({ if: { required: [property] }, then });
    }
  }

  #readProperties(draft: Draft, keyword: string, properties: object): Record<string, Schema> {
    const readKey = (key: string): string =>
      keyword === 'properties' ? key : (this.#readPattern(key, `"${key}" at ${draft.pointer}/${keyword}`) ?? '');
    return Object.fromEntries(
      Object.entries(properties).map(([key, given]) => [readKey(key), this.#readChild(draft, given, keyword, key)]),
    );
  }

  #readPattern(given: string, place: string): string | undefined {
    const pattern = toUnicodePattern(given);
    if (!pattern && this.#options.needsPatterns) throw new Error(`${place} is no JavaScript regular expression.`);
    return pattern;
  }

  #fillCopies(): void {
    for (const { copy, keywords } of this.#drafts) {
      Object.assign(copy, keywords.nullable ? { nullable: true, if: IS_NULL, else: keywords } : keywords);
    }
    // A branch may lead back to its own union, so this had to wait until every copy was filled.
    for (const { copy, keywords } of this.#drafts) applyDeclaredDiscriminator(keywords.nullable ? keywords : copy);
  }
}
