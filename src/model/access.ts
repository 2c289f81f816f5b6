import { formatPath, parsePath, pathFault, PATH_LIMITS, type PathLimits, type Segment } from './path.js';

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

/** Rails numbers a new row by the clock. No list could be that long, so such an index is an object's key. */
function isPastListLimit(step: Segment, { listIndex }: PathLimits): boolean {
  return listIndex < Infinity && /^\d+$/.test(`${step}`) && Number(step) > listIndex;
}

/** The object or list under `step`, or a new one of the kind that `nextStep` needs. */
function containerAt(parent: Model, step: Segment, nextStep: Segment, limits: PathLimits): unknown {
  const existing = childOf(parent, step);
  if (isPastListLimit(nextStep, limits) && !isObject(existing)) return {};
  if (isPastListLimit(nextStep, limits) && Array.isArray(existing) && !(nextStep in existing)) return { ...existing };
  if (isObject(existing)) return existing;
  return typeof nextStep === 'number' ? [] : {};
}

/** Writes in place, making the objects and lists on the way. Throws a RangeError for a path that is too deep. */
export function setAt(model: Model, path: string, value: unknown, limits: PathLimits = PATH_LIMITS): void {
  const steps = parsePath(path);
  const fault = pathFault(steps, { ...limits, listIndex: Infinity });
  if (fault) throw new RangeError(`The name "${path}" cannot be used: ${fault}.`);
  let parent = model;
  steps.forEach((step, depth) => {
    const nextStep = steps[depth + 1];
    const child = nextStep === undefined ? value : containerAt(parent, step, nextStep, limits);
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

/** Like `deleteAt`. If the row that goes is what had turned a list into an object, that is a list again. */
export function deleteAndRelist(model: Model, path: string): void {
  deleteAt(model, path);
  const steps = parsePath(path);
  if (steps.length < 2 || !isPastListLimit(steps.pop()!, PATH_LIMITS)) return;
  const rows = Object.entries(steps.reduce<unknown>(childOf, model) ?? {});
  const isList = rows.length > 0 && rows.every(([key], index) => key === `${index}`);
  if (isList)
    setAt(
      model,
      formatPath(steps),
      rows.map(([, row]) => row),
    );
}
