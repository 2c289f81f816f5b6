import { childOf, isObject, type Model } from '../../model/access.js';
import { givenByClass } from '../describe.js';
import { adaptKeywords } from './adapt-keywords.js';
import { createCountedSchema } from './check-value.js';
import { applyDeclaredDiscriminator } from './discriminator.js';
import { allowInheritedProperties, asUnionOfSubtypes, namesExactTypes } from './inheritance.js';
import { decodeStep, joinPointer } from './json-pointer.js';
import {
  DEPENDENCY_KEYWORDS,
  KeywordFilter,
  SCHEMA_LIST_KEYWORDS,
  SUBSCHEMA_KEYWORDS,
  type KeywordRule,
} from './keywords.js';
import { RefResolver } from './ref-resolver.js';
import { checkCombinations, DEPTH_LIMIT, SCOPE_LIMIT, TOO_DEEP, type Combination } from './schema-limits.js';
import { IS_NULL, type Schema } from './schema.js';
import { toUnicodePattern } from './unicode-pattern.js';

/** The schemas under these keywords apply to the same value as their parent, not to a property or an item of it. */
const SAME_VALUE_KEYWORDS = ['allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else', ...DEPENDENCY_KEYWORDS];

/** Levels of properties and of `$ref`s multiply, and reading must not run out of stack before either limit is met. */
const NESTING_LIMIT = DEPTH_LIMIT * 8;

/** A document with one of these at its top is OpenAPI's. */
const OPENAPI_KEYS = ['openapi', 'swagger', 'components'];

const places = new WeakMap<Schema, string>();

/** The JSON Pointer of a schema that `readSchema` has read, within its document. A flat schema has none. */
export const placeOf = (schema: Schema): string | undefined => places.get(schema);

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
  /** The URI that a `$ref` here is relative to. */
  base: string;
  /** What a `$dynamicRef` here depends on: see `RefResolver.enterScope`. */
  scope: string[];
  /** The number of properties and items on the way here. */
  depth: number;
  /** The number of schemas of any kind on the way here. */
  nesting: number;
  /** A `$ref` here means its target, and none of that one's subtypes. */
  isExactType?: boolean;
}

/** One schema while it is being read. */
interface Draft extends Position {
  given: Model;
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
 * Throws if it is broken. The notes name what has no effect.
 */
export function readSchema(root: unknown, options: ReadOptions): { schema: Schema; notes: Set<string> } {
  const reader = new SchemaReader(root, options);
  return { schema: reader.readAll(), notes: reader.notes };
}

/** The name that a keyword has in 2020-12, or nothing if it has no effect where it stands. */
function currentName(name: string, schema: Model): string | undefined {
  // Older drafts write a tuple as a list in `items`, and what may follow it in `additionalItems`.
  const isOldTuple = Array.isArray(schema.items);
  if (name === 'items' && isOldTuple) return 'prefixItems';
  if (name === 'additionalItems') return isOldTuple ? 'items' : undefined;
  return name === 'required' && typeof schema.required === 'boolean' ? undefined : name;
}

/** Draft 3 writes `required: true` on the property itself. */
function addFlaggedAsRequired({ given, keywords }: Draft): void {
  const isFlagged = (key: string): boolean => childOf(childOf(given.properties, key), 'required') === true;
  const flagged = Object.keys(keywords.properties ?? {}).filter(isFlagged);
  if (flagged.length) keywords.required = [...new Set([...(keywords.required ?? []), ...flagged])];
}

class SchemaReader {
  readonly notes = new Set<string>();
  readonly #options: ReadOptions;
  readonly #refs: RefResolver;
  readonly #filter: KeywordFilter;
  readonly #isOpenApi: boolean;
  readonly #copiesByScope = new Map<string, Map<unknown, Schema>>();
  readonly #unionsOfSubtypes = new Map<Model, Model>();
  readonly #combinations = new Map<Schema, Combination>();
  /** Inner schemas come first. */
  readonly #drafts: Draft[] = [];

  constructor(root: unknown, options: ReadOptions) {
    this.#options = options;
    this.#refs = new RefResolver(root);
    this.#isOpenApi = OPENAPI_KEYS.some((key) => childOf(root, key));
    this.#filter = new KeywordFilter(options.extraKeywords, this.notes);
  }

  readAll(): Schema {
    const { target, pointer, base } = this.#refs.resolve(this.#options.start, this.#refs.root.base, 'the address');
    const schema = this.#read(this.#withSubtypes(target, ''), { pointer, base, scope: [], depth: 0, nesting: 0 });
    checkCombinations(this.#combinations);
    this.#fillCopies();
    return schema;
  }

  #read(given: unknown, position: Position): Schema {
    const { pointer, depth, nesting } = position;
    if (typeof given === 'boolean') {
      const schema = given ? {} : { not: {} };
      places.set(schema, pointer);
      return schema;
    }
    if (!isObject(given) || Array.isArray(given)) throw new Error(`${pointer} must be a schema, which is an object.`);
    const scope = this.#refs.enterScope(position.scope, position.base);
    const copies = this.#copiesIn(scope, pointer);
    if (copies.has(given)) return copies.get(given)!;
    if (depth > DEPTH_LIMIT || nesting > NESTING_LIMIT) throw new Error(`${pointer} is ${TOO_DEEP}`);

    const copy = createCountedSchema();
    const draft: Draft = { ...position, scope, given, copy, keywords: {}, allOf: [], sameValueParts: [] };
    const { keywords, allOf, sameValueParts } = draft;
    copies.set(given, copy);
    places.set(copy, pointer);
    this.#combinations.set(copy, { pointer, parts: sameValueParts });
    for (const [name, value] of Object.entries(given)) this.#readKeyword(draft, name, value);

    if (allOf.length) keywords.allOf = allOf;
    if (givenByClass.has(given)) keywords.hasClassDefault = true;
    if (this.#isOpenApi && keywords.readOnly) keywords.isServerFilled = true;
    addFlaggedAsRequired(draft);
    adaptKeywords(keywords);
    if (!sameValueParts.length) this.#combinations.delete(copy);
    this.#drafts.push(draft);
    return copy;
  }

  #copiesIn(scope: string[], pointer: string): Map<unknown, Schema> {
    const key = scope.join(' ');
    const copies = this.#copiesByScope.get(key) ?? new Map();
    if (this.#copiesByScope.set(key, copies).size <= SCOPE_LIMIT) return copies;
    throw new Error(`${pointer} is past the limit of ${SCOPE_LIMIT} scopes for "$dynamicAnchor".`);
  }

  #readKeyword(draft: Draft, name: string, value: unknown): void {
    const { keywords, pointer } = draft;
    const keyword = currentName(name, draft.given);
    // Serialisers write null for a keyword that is not set.
    const isUnset = value === undefined || (value === null && keyword !== 'const' && keyword !== 'default');
    if (!keyword || isUnset || !this.#filter.keeps(keyword, value, pointer)) return;

    if (keyword === '$ref' || keyword === '$dynamicRef') {
      this.#readRef(draft, keyword, value as string);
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
      keywords[keyword] = this.#readChild(draft, value, name);
    } else {
      keywords[keyword] = value;
    }
  }

  /** Reads the schema under a keyword, or under one key of that keyword's list or object. */
  #readChild(parent: Draft, given: unknown, keyword: string, key?: string): Schema {
    const isSameValue = SAME_VALUE_KEYWORDS.includes(keyword);
    const child = this.#read(given, {
      pointer: key === undefined ? `${parent.pointer}/${keyword}` : joinPointer(`${parent.pointer}/${keyword}`, key),
      base: this.#refs.baseOf(given, parent.base),
      scope: parent.scope,
      depth: isSameValue ? parent.depth : parent.depth + 1,
      nesting: parent.nesting + 1,
      isExactType: this.#isOpenApi && isSameValue && namesExactTypes(parent.given, keyword),
    });
    // A choice of constants becomes one `enum`, so however long it is, it does not count towards the limits.
    const isUnionBranch = keyword === 'anyOf' || keyword === 'oneOf';
    const isConstant = isUnionBranch && childOf(given, 'const') !== undefined && !this.#combinations.has(child);
    if (isSameValue && !isConstant) parent.sameValueParts.push(child);
    return child;
  }

  #readRef(draft: Draft, keyword: string, ref: string): void {
    const { scope, depth, nesting } = draft;
    const { target, pointer, base } =
      keyword === '$ref'
        ? this.#refs.resolve(ref, draft.base, draft.pointer)
        : this.#refs.resolveDynamic(ref, draft.base, draft.pointer, scope);
    const meant = draft.isExactType ? target : this.#withSubtypes(target, draft.pointer);
    const schema = this.#read(meant, { pointer, base, scope, depth, nesting: nesting + 1 });
    draft.sameValueParts.push(schema);
    draft.allOf.unshift(schema);
    draft.keywords.typeName = decodeStep(ref.split('/').pop()!);
  }

  #withSubtypes(target: unknown, usedAt: string): unknown {
    return this.#isOpenApi ? asUnionOfSubtypes(target, usedAt, this.#unionsOfSubtypes) : target;
  }

  /** Each dependency becomes an `if` on the presence of its property. */
  #readDependencies(draft: Draft, keyword: string, dependencies: object): void {
    const messages = childOf(draft.given.errorMessage, keyword);
    for (const [property, dependency] of Object.entries(dependencies)) {
      const errorMessage = messages && { required: childOf(messages, property) ?? messages };
      const given = Array.isArray(dependency) ? { required: dependency, errorMessage } : dependency;
      const then = this.#readChild(draft, given, keyword, property);
      draft.allOf.push({ if: { type: 'object', required: [property] }, then });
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
    if (this.#isOpenApi) for (const { copy } of this.#drafts) allowInheritedProperties(copy);
    // A branch may lead back to its own union, so this had to wait until every copy was filled.
    for (const { copy, keywords } of this.#drafts) applyDeclaredDiscriminator(keywords.nullable ? keywords : copy);
  }
}
