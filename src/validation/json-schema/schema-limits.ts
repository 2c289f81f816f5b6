// A few lines of schema can ask for endless work. These limits turn that into an error that names its cause.
import { isObject } from '../../model/access.js';
import { PATH_LIMITS } from '../../model/path.js';
import type { Schema } from './schema.js';

export const DEPTH_LIMIT: number = PATH_LIMITS.pathDepth;
export const TOO_DEEP = `past the depth limit of ${DEPTH_LIMIT} levels.`;

/** How many schemas may apply to one value. One that is used twice counts twice, as it is checked twice. */
const COUNT_LIMIT = 2000;

/** A schema is read once for each order in which resources with a `$dynamicAnchor` lead to it. */
export const SCOPE_LIMIT = 100;

/** A schema that applies others to the same value, through `$ref`, `allOf`, `if` and the like. */
export interface Combination {
  pointer: string;
  parts: Schema[];
}

interface Size {
  /** The schema, its parts, their parts and so on. */
  count: number;
  /** The longest chain of parts below it. */
  height: number;
}

/** Throws if the combinations form a cycle, or are too deep or too many for one value. */
export function checkCombinations(combinations: Map<Schema, Combination>): void {
  const sizes = new Map<Schema, Size>();
  const inProgress = new Set<Schema>();

  function measure(schema: Schema, depth: number): Size {
    const { pointer = '', parts = [] } = combinations.get(schema) ?? {};
    if (inProgress.has(schema)) throw new Error(`${pointer} refers to itself, with no property or item in between.`);
    const known = sizes.get(schema);
    if (depth + (known?.height ?? 0) > DEPTH_LIMIT) throw new Error(`${pointer} is ${TOO_DEEP}`);
    if (known) return known;

    inProgress.add(schema);
    const size: Size = { count: 1, height: 0 };
    for (const part of parts) {
      const { count, height } = measure(part, depth + 1);
      size.count += count;
      size.height = Math.max(size.height, height + 1);
    }
    inProgress.delete(schema);
    if (size.count > COUNT_LIMIT) throw new Error(`${pointer} combines more than the limit of ${COUNT_LIMIT} schemas.`);
    sizes.set(schema, size);
    return size;
  }

  for (const schema of combinations.keys()) measure(schema, 0);
}

/** Whether data inside a schema, such as a default, is nested past the limit. */
export function isTooDeep(value: unknown): boolean {
  let level = new Set([value]);
  for (let depth = 0; level.size && depth <= DEPTH_LIMIT; depth++) {
    const children = [...level].filter(isObject).flatMap((parent) => Object.values(parent));
    level = new Set(children);
  }
  return level.size > 0;
}
