/** One step of a path: a key, or an index in a list. */
export type Segment = string | number;

export interface PathLimits {
  pathDepth: number;
  listIndex: number;
}

export const PATH_LIMITS: PathLimits = { pathDepth: 32, listIndex: 10_000 };

const SINGLE_KEY = /^\w+$/;
const BETWEEN_DOTS_AND_BRACKETS = /[^.[\]]+/g;
/** Digits that survive being turned into a number and back. "007" does not, and nor may more than 15 digits. */
const LIST_INDEX = /^(0|[1-9]\d{0,14})$/;

/** A key as a step: a number if it reads as a list index. */
export function toSegment(key: string): Segment {
  return LIST_INDEX.test(key) ? Number(key) : key;
}

/** Splits `items[0].qty`, `items.0.qty`, `address[street]` or `tags[]` into steps. The whole model is `''`. */
export function parsePath(name: string): Segment[] {
  if (SINGLE_KEY.test(name)) return [name];
  const keys = name.match(BETWEEN_DOTS_AND_BRACKETS) ?? [];
  // The model itself is never a list, so the first step is always a key.
  return keys.map((key, depth) => (depth ? toSegment(key) : key));
}

export function joinPath(parent: string, step: Segment): string {
  if (!parent) return `${step}`;
  return typeof step === 'number' ? `${parent}[${step}]` : `${parent}.${step}`;
}

export function formatPath(steps: readonly Segment[]): string {
  return steps.reduce<string>(joinPath, '');
}

/** Normalises a name to the spelling that is used as a key everywhere: `address.street`, `items[0].qty`. */
export function toPath(name: string): string {
  return formatPath(parsePath(name));
}

/** A path and its ancestors, innermost first: `a.b`, `a`. The whole model's `''` is left out. */
export function lineage(path: string): string[] {
  const paths: string[] = [];
  for (const step of parsePath(path)) paths.unshift(joinPath(paths[0] ?? '', step));
  return paths;
}

/** Whether a path is `ancestor` itself or lies beneath it. */
export function isWithin(path: string, ancestor: string): boolean {
  if (!ancestor) return true;
  const next = path[ancestor.length];
  return path.startsWith(ancestor) && (!next || next === '.' || next === '[');
}

/** The reason why a path may not be written to, or `undefined` if it may. */
export function pathFault(steps: readonly Segment[], limits: PathLimits = PATH_LIMITS): string | undefined {
  if (steps.length > limits.pathDepth) return `it is past the path depth limit of ${limits.pathDepth}`;
  if (steps.includes('__proto__')) return '"__proto__" is reserved';
  if (steps.some((step) => typeof step === 'number' && step > limits.listIndex)) {
    return `it is past the list index limit of ${limits.listIndex}`;
  }
  return undefined;
}
