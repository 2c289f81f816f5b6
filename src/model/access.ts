import { parsePath, pathFault, PATH_LIMITS, type PathLimits, type Segment } from './path.js';

/** A form's values. */
export type Model = Record<string, unknown>;

export function isObject(value: unknown): value is Model {
  return typeof value === 'object' && value !== null;
}

/** Reads one step. A class's getters count as data; inherited methods and `__proto__` do not. */
export function childOf(parent: unknown, step: Segment): unknown {
  if (!isObject(parent) || step === '__proto__') return undefined;
  const value = parent[step];
  return typeof value === 'function' ? undefined : value;
}

export function getAt(model: unknown, path: string): unknown {
  return parsePath(path).reduce(childOf, model);
}

/** The object or list under `step`, or a new one of the kind that `nextStep` needs. */
function containerAt(parent: Model, step: Segment, nextStep: Segment): unknown {
  const existing = childOf(parent, step);
  if (isObject(existing)) return existing;
  return typeof nextStep === 'number' ? [] : {};
}

/** Writes in place, making the objects and lists on the way. Throws a RangeError for a path past the limits. */
export function setAt(model: Model, path: string, value: unknown, limits: PathLimits = PATH_LIMITS): void {
  const steps = parsePath(path);
  const fault = pathFault(steps, limits);
  if (fault) throw new RangeError(`The name "${path}" cannot be used: ${fault}.`);
  let parent = model;
  steps.forEach((step, depth) => {
    const nextStep = steps[depth + 1];
    const child = nextStep === undefined ? value : containerAt(parent, step, nextStep);
    const isListLength = step === 'length' && Array.isArray(parent);
    // Unlike an assignment, Reflect.set does not throw at a getter that has no setter.
    if (!isListLength) Reflect.set(parent, step, child);
    parent = child as Model;
  });
}

/** Deletes in place. Later rows of a list keep their places, and the list ends at its last remaining row. */
export function deleteAt(model: Model, path: string): void {
  const steps = parsePath(path);
  const last = steps.pop();
  const parent = steps.reduce(childOf, model);
  if (last === undefined || !isObject(parent)) return;
  Reflect.deleteProperty(parent, last);
  if (!Array.isArray(parent)) return;
  while (parent.length && !(parent.length - 1 in parent)) parent.length--;
}
