import { childOf, isObject } from '../model/access.js';
import { PATH_LIMITS } from '../model/path.js';
import { givenByClass } from '../validation/describe.js';
import { checkKeyword, toUnicodePattern } from './keywords.js';
import { fail, IS_NULL, type Schema } from './schema.js';
import { discriminate, simplifyUnion } from './unions.js';

const ONE = /^(items|not|if|then|else|contains|propertyNames|(additional|unevaluated)(Items|Properties))$/;
const MANY = /^(allOf|anyOf|oneOf|prefixItems)$/;
const NAMED = /^(properties|patternProperties)$/;

export const decodeStep = (step: string): string => decodeURIComponent(step).replace(/~1/g, '/').replace(/~0/g, '~');

function findAnchor(node: unknown, ref: string, seen = new Set()): unknown {
  if (!isObject(node) || seen.has(node)) return undefined;
  if (node.$id === ref || `#${node.$anchor}` === ref) return node;
  seen.add(node);
  let found;
  for (const part of Object.values(node)) found ??= findAnchor(part, ref, seen);
  return found;
}

/**
 * Copies a schema into the few shapes that the rest of the generator knows, and leaves the given one untouched.
 * Throws if it is broken. What a form has no field for is named in `notes`.
 */
export function readSchema(root: unknown, start: string, notes: Set<string>, checksPatterns: boolean): Schema {
  const copies = new Map<unknown, Schema>();
  const unions: [Schema, pointer: string][] = [];

  function follow(ref: string, pointer: string, depth: number, chain: unknown[]): Schema {
    const local = ref.replace(`${childOf(root, '$id')}#`, '#');
    const target = /^#(\/|$)/.test(local)
      ? local.split('/').slice(1).map(decodeStep).reduce(childOf, root)
      : findAnchor(root, local);
    const cause =
      local[0] === '#' ? 'points at nothing' : 'is in another file, which is never fetched. Copy it to $defs';
    return read(target ?? fail(`"$ref": "${ref}" at ${pointer} ${cause}.`), local, depth, chain);
  }

  /** `chain` holds the schemas that are being read for the same value. */
  function read(given: unknown, pointer: string, depth: number, chain: unknown[] = []): Schema {
    if (typeof given === 'boolean') return given ? {} : { not: {} };
    if (!isObject(given) || Array.isArray(given)) fail(`${pointer} must be a schema, which is an object.`);
    if (chain.includes(given)) fail(`${pointer} refers to itself, with no property or item in between.`);
    if (copies.has(given)) return copies.get(given)!;
    if (depth > PATH_LIMITS.pathDepth) fail(`${pointer} is past the depth limit of ${PATH_LIMITS.pathDepth} levels.`);
    const copy: Schema = {};
    const node: Schema = {};
    const allOf: Schema[] = [];
    const same = [...chain, given];
    const inner = (part: unknown, key: string): Schema =>
      /^(\w+Of|not|if|then|else|depend\w+)\b/.test(key)
        ? read(part, `${pointer}/${key}`, depth, same)
        : read(part, `${pointer}/${key}`, depth + 1);
    copies.set(given, copy);

    for (const [name, value] of Object.entries(given)) {
      const key = name === 'items' && Array.isArray(value) ? 'prefixItems' : name;
      if (value === undefined || !checkKeyword(key, value, pointer, notes)) continue;
      const entries = (): [string, unknown][] => Object.entries(value as object);
      if (key === '$ref') {
        const target = follow(value as string, pointer, depth, same);
        node.typeName = decodeStep((value as string).split('/').pop()!);
        allOf.unshift(target);
      } else if (/^depend/.test(key)) {
        for (const [cause, effect] of entries()) {
          const then = inner(Array.isArray(effect) ? { required: effect } : effect, `${key}/${cause}`);
          allOf.push({ if: { required: [cause] }, then });
        }
      } else if (MANY.test(key)) {
        const parts = entries().map(([index, part]) => inner(part, `${name}/${index}`));
        if (key === 'allOf') allOf.push(...parts);
        else node[key] = parts;
      } else if (NAMED.test(key)) {
        node[key] = Object.fromEntries(entries().map(([each, part]) => [each, inner(part, `${key}/${each}`)]));
      } else if (key === 'pattern') {
        node[key] = toUnicodePattern(value as string);
        if (!node[key] && value && checksPatterns) fail(`"pattern" at ${pointer} is no JavaScript regular expression.`);
      } else {
        node[key] = ONE.test(key) ? inner(value, key) : value;
      }
    }
    if (allOf.length) node.allOf = allOf;
    if (givenByClass.has(given)) node.isAlwaysThere = true;
    // OpenAPI 3.0 spells an exclusive limit as a flag.
    for (const limit of ['Minimum', 'Maximum']) {
      const flag = node[`exclusive${limit}`];
      if (typeof flag === 'boolean') node[`exclusive${limit}`] = flag ? node[limit.toLowerCase()] : undefined;
    }
    if (node.format === 'binary') delete node.type;
    // A time of day is typed without the offset that the format asks for.
    if (node.format === 'time') node.format = 'time-local';
    const isComplex = simplifyUnion(node);
    Object.assign(copy, node.nullable ? { nullable: true, if: IS_NULL, else: node } : node);
    if (isComplex) unions.push([copy.if === IS_NULL ? node : copy, pointer]);
    return copy;
  }

  const schema = follow(start, 'the address', 0, []);
  // Only now is every branch whole, as one may lead back to its union.
  for (const [union, pointer] of unions) {
    const problem = discriminate(union);
    if (problem) notes.add(`"${problem}" at ${pointer} has no fields, as no discriminator tells its branches apart.`);
  }
  return schema;
}
