/** One step of a path: a key, or a place in a list. */
export type Segment = string | number;

export interface PathLimits {
  pathDepth: number;
  listIndex: number;
}

export const PATH_LIMITS: PathLimits = { pathDepth: 32, listIndex: 10_000 };

/** Splits `items[0].qty`, `items.0.qty`, `address[street]` or `tags[]` into steps. The whole model is `''`. */
export function parsePath(name: string): Segment[] {
  if (/^\w+$/.test(name)) return [name];
  const steps = name.match(/[^.[\]]+/g) ?? [];
  // The model itself is never a list, and "007" is a key that a number would not give back.
  return steps.map((step, depth) => (depth && /^(0|[1-9]\d{0,14})$/.test(step) ? +step : step));
}

export function joinPath(parent: string, step: Segment): string {
  return !parent ? `${step}` : typeof step === 'number' ? `${parent}[${step}]` : `${parent}.${step}`;
}

export function formatPath(steps: readonly Segment[]): string {
  return steps.reduce<string>(joinPath, '');
}

/** The one spelling of a name that is used as a key: `address.street`, `items[0].qty`. */
export function toPath(name: string): string {
  return formatPath(parsePath(name));
}

/** A path and all that contain it, innermost first, without the whole model's `''`. */
export function lineage(path: string): string[] {
  const paths: string[] = [];
  for (const step of parsePath(path)) paths.unshift(joinPath(paths[0] ?? '', step));
  return paths;
}

export function isWithin(path: string, ancestor: string): boolean {
  return !ancestor || (path.startsWith(ancestor) && '.['.includes(path.charAt(ancestor.length)));
}

/** Says why a path may not be written to, if it may not. */
export function pathFault(steps: readonly Segment[], limits: PathLimits = PATH_LIMITS): string | undefined {
  if (steps.length > limits.pathDepth) return `it is past the path depth limit of ${limits.pathDepth}`;
  if (steps.includes('__proto__')) return '"__proto__" is reserved';
  if (steps.some((step) => typeof step === 'number' && step > limits.listIndex)) {
    return `it is past the list index limit of ${limits.listIndex}`;
  }
  return undefined;
}
