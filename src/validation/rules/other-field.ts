import { getAt } from '../../model/access.js';
import { formatPath } from '../../model/path.js';

/** A value to compare with, or a function that picks it from the model. */
export type Operand<T, V> = V | ((model: T) => V | null | undefined);

export function valueOfOperand(operand: unknown, model: unknown): unknown {
  return typeof operand === 'function' ? operand(model) : operand;
}

/** The path of the field that a function such as `(p) => p.password` simply hands back, so a message can name it. */
export function pathPickedBy(pick: (model: unknown) => unknown, model: unknown): string | undefined {
  const paths = new Map<unknown, string[]>();
  function probe(steps: string[]): object {
    const stand = new Proxy({}, { get: (_, key) => (typeof key === 'string' ? probe([...steps, key]) : undefined) });
    paths.set(stand, steps);
    return stand;
  }
  try {
    const steps = paths.get(pick(probe([])));
    const path = steps && formatPath(steps.map((step) => (/^\d+$/.test(step) ? +step : step)));
    return path && getAt(model, path) === pick(model) ? path : undefined;
  } catch {
    // It works something out, and so names no one field.
    return undefined;
  }
}
