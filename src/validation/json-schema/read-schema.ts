import { childOf, isObject } from '../../model/access.js';
import { givenByClass } from '../describe.js';
import { createCounted } from './check-value.js';
import { allowsUnknownKeys, checkKeyword, toUnicodePattern } from './keywords.js';
import { checkCombinations, DEPTH_LIMIT, TOO_DEEP, type Combinations } from './schema-limits.js';
import { fail, IS_NULL, type Schema } from './schema.js';
import { discriminate, simplifyUnion } from './unions.js';

const ONE = /^(items|not|if|then|else|contains|propertyNames|(additional|unevaluated)(Items|Properties))$/;
const MANY = /^(allOf|anyOf|oneOf|prefixItems)$/;
const NAMED = /^(properties|patternProperties)$/;
const SAME_VALUE = /^(\w+Of|not|if|then|else|depend\w+)\b/;

/** Levels of properties and of `$ref`s multiply, and reading must not run out of stack before either limit is met. */
const NESTING_LIMIT = DEPTH_LIMIT * 8;

export function decodeStep(step: string): string {
  try {
    step = decodeURIComponent(step);
  } catch {
    // A name such as "100%" was written as it is.
  }
  return step.replace(/~1/g, '/').replace(/~0/g, '~');
}

function findAnchors(root: unknown): Map<unknown, unknown> {
  const anchors = new Map<unknown, unknown>();
  const nodes = new Set([root]);
  for (const node of nodes) {
    if (!isObject(node)) continue;
    for (const name of [node.$id, typeof node.$anchor === 'string' && `#${node.$anchor}`]) {
      if (!anchors.has(name)) anchors.set(name, node);
    }
    for (const part of Object.values(node)) nodes.add(part);
  }
  return anchors;
}

/** Spells a few keywords as the validator needs them. */
function respell(node: Schema): void {
  // OpenAPI 3.0 spells an exclusive limit as a flag.
  for (const limit of ['Minimum', 'Maximum']) {
    const flag = node[`exclusive${limit}`];
    if (typeof flag === 'boolean') node[`exclusive${limit}`] = flag ? node[limit.toLowerCase()] : undefined;
  }
  const { format = '' } = node;
  if (format === 'binary') delete node.type;
  // A time of day is typed without the offset that `time` asks for. The check of `url` freezes on a long host name.
  if (format === 'time' || format === 'url') {
    node['x-data-type'] ??= format;
    node.format = format === 'url' ? 'uri' : 'time-local';
  }
  // The validator looks formats up in a plain object.
  if (format in {}) delete node.format;
}

/**
 * Copies a schema into the few shapes that the rest of the generator knows, and leaves the given one untouched.
 * Throws if it is broken. What a form has no field for is named in `notes`.
 */
export function readSchema(root: unknown, start: string, notes: Set<string>, checksPatterns: boolean): Schema {
  const copies = new Map<unknown, Schema>();
  const combinations: Combinations = new Map();
  /** Each schema's copy and its keywords, inner ones first. */
  const drafts: [copy: Schema, node: Schema, pointer: string][] = [];
  const rootId = childOf(root, '$id');
  let anchors: Map<unknown, unknown> | undefined;

  function toPattern(pattern: string, place: string): string | undefined {
    const mended = toUnicodePattern(pattern);
    return mended ?? (checksPatterns ? fail(`${place} is no JavaScript regular expression.`) : undefined);
  }

  function follow(ref: string, pointer: string, depth: number, nesting: number): Schema {
    const local = typeof rootId === 'string' ? ref.replace(`${rootId}#`, '#') : ref;
    const target = /^#(\/|$)/.test(local)
      ? local.split('/').slice(1).map(decodeStep).reduce(childOf, root)
      : (anchors ??= findAnchors(root)).get(local);
    const cause =
      local[0] === '#' ? 'points at nothing' : 'is in another file, which is never fetched. Copy it to $defs';
    return read(target ?? fail(`"$ref": "${ref}" at ${pointer} ${cause}.`), local, depth, nesting);
  }

  /** `depth` counts the properties and items on the way here, and `nesting` every schema. */
  function read(given: unknown, pointer: string, depth: number, nesting: number): Schema {
    if (typeof given === 'boolean') return given ? {} : { not: {} };
    if (!isObject(given) || Array.isArray(given)) fail(`${pointer} must be a schema, which is an object.`);
    if (copies.has(given)) return copies.get(given)!;
    if (depth > DEPTH_LIMIT || nesting > NESTING_LIMIT) fail(`${pointer} is ${TOO_DEEP}`);
    const copy = createCounted();
    const node: Schema = {};
    const allOf: Schema[] = [];
    const same: Schema[] = [];
    const inner = (part: unknown, key: string): Schema => {
      const isSameValue = SAME_VALUE.test(key);
      const child = read(part, `${pointer}/${key}`, isSameValue ? depth : depth + 1, nesting + 1);
      // A choice of constants becomes one `enum`, however long it is.
      const isChoice = /^(any|one)Of/.test(key) && childOf(part, 'const') !== undefined && !combinations.has(child);
      if (isSameValue && !isChoice) same.push(child);
      return child;
    };
    copies.set(given, copy);
    combinations.set(copy, [pointer, same]);

    for (const [name, value] of Object.entries(given)) {
      const key = name === 'items' && Array.isArray(value) ? 'prefixItems' : name;
      // Serialisers write null for a keyword that is not set.
      const isUnset = value === undefined || (value === null && key !== 'const' && key !== 'default');
      if (isUnset || !checkKeyword(key, value, pointer, notes)) continue;
      if (allowsUnknownKeys(key, value)) node.isNoted = true;
      const entries = (): [string, unknown][] => Object.entries(value as object);
      if (key === '$ref') {
        const target = follow(value as string, pointer, depth, nesting + 1);
        same.push(target);
        node.typeName = decodeStep((value as string).split('/').pop()!);
        allOf.unshift(target);
      } else if (/^depend/.test(key)) {
        for (const [cause, effect] of entries()) {
          const then = inner(Array.isArray(effect) ? { required: effect } : effect, `${key}/${cause}`);
          allOf.push({ if: { required: [cause] }, then });
        }
      } else if (MANY.test(key)) {
        const parts = entries().map(([index, part]) => inner(part, `${name}/${index}`));
        if (key === 'allOf') parts.forEach((part) => allOf.push(part));
        else node[key] = parts;
      } else if (NAMED.test(key)) {
        const spell = (each: string): string =>
          key === 'properties' ? each : (toPattern(each, `"${each}" at ${pointer}/${key}`) ?? '');
        node[key] = Object.fromEntries(entries().map(([each, part]) => [spell(each), inner(part, `${key}/${each}`)]));
      } else if (key === 'pattern') {
        node[key] = toPattern(value as string, `"pattern" at ${pointer}`);
      } else {
        node[key] = ONE.test(key) ? inner(value, key) : value;
      }
    }
    if (allOf.length) node.allOf = allOf;
    if (givenByClass.has(given)) node.isAlwaysThere = true;
    if (node.prefixItems && childOf(node.items && given.items, 'type')) {
      notes.add(`"items" at ${pointer} has no fields, as a tuple gets one for each of its places only.`);
    }
    respell(node);
    if (!same.length) combinations.delete(copy);
    drafts.push([copy, node, pointer]);
    return copy;
  }

  const schema = follow(start, 'the address', 0, 0);
  checkCombinations(combinations);
  const unions: [Schema, pointer: string][] = [];
  for (const [copy, node, pointer] of drafts) {
    const isComplex = simplifyUnion(node);
    Object.assign(copy, node.nullable ? { nullable: true, if: IS_NULL, else: node } : node);
    if (isComplex) unions.push([copy.if === IS_NULL ? node : copy, pointer]);
  }
  // Only now is every branch whole, as one may lead back to its union.
  for (const [union, pointer] of unions) {
    const problem = discriminate(union);
    if (problem) union.isNoted = true;
    if (problem) notes.add(`"${problem}" at ${pointer} has no fields, as no discriminator tells its branches apart.`);
  }
  return schema;
}
