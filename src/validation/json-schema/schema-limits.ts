// A few lines of schema can ask for endless work. These limits turn that into a refusal that names its cause.
import { isObject } from '../../model/access.js';
import { PATH_LIMITS } from '../../model/path.js';
import { fail, type Schema } from './schema.js';

export const DEPTH_LIMIT: number = PATH_LIMITS.pathDepth;
export const TOO_DEEP = `past the depth limit of ${DEPTH_LIMIT} levels.`;

/** How many schemas may apply to one value. One that is used twice counts twice, as it is checked twice. */
const BREADTH_LIMIT = 2000;

/** For each schema, where it stands and the others that it applies to the same value. */
export type Combinations = Map<Schema, [pointer: string, parts: Schema[]]>;

/** Throws if `$ref`, `allOf` and their kind go round in a circle, too deep or too wide. */
export function checkCombinations(combinations: Combinations): void {
  const sizes = new Map<Schema, [breadth: number, height: number] | undefined>();
  function measure(node: Schema, depth: number): [breadth: number, height: number] {
    const [pointer, parts] = combinations.get(node) ?? ['', []];
    let size = sizes.get(node);
    if (!size && sizes.has(node)) fail(`${pointer} refers to itself, with no property or item in between.`);
    if (depth + (size?.[1] ?? 0) > DEPTH_LIMIT) fail(`${pointer} is ${TOO_DEEP}`);
    if (size) return size;
    sizes.set(node, undefined);
    size = [1, 0];
    for (const part of parts) {
      const [breadth, height] = measure(part, depth + 1);
      size = [size[0] + breadth, Math.max(size[1], height + 1)];
    }
    if (size[0] > BREADTH_LIMIT) fail(`${pointer} combines more than the limit of ${BREADTH_LIMIT} schemas.`);
    sizes.set(node, size);
    return size;
  }
  for (const node of combinations.keys()) measure(node, 0);
}

/** For data inside a schema, such as a default. */
export function isTooDeep(value: unknown): boolean {
  let level = new Set([value]);
  for (let depth = 0; level.size && depth <= DEPTH_LIMIT; depth++) {
    level = new Set([...level].flatMap((each) => (isObject(each) ? Object.values(each) : [])));
  }
  return level.size > 0;
}
