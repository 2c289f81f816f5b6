import { getAt } from '../../model/access.js';
import { formatPath } from '../../model/path.js';

/** A value to compare with, or a function that picks it from the model. */
export type Operand<T, V> = V | ((model: T) => V | null | undefined);

export function valueOfOperand(operand: unknown, model: unknown): unknown {
  return typeof operand === 'function' ? operand(model) : operand;
}

/** The path of the field that a function such as `(p) => p.password` simply hands back, so a message can name it. */
export function pathPickedBy(pick: (model: unknown) => unknown, model: unknown): string | undefined {
  // The function gets a proxy in place of the model. Each property of a proxy is another proxy, with a known path.
  const stepsByProxy = new Map<unknown, string[]>();
  function proxyAt(steps: string[]): object {
    const proxy = new Proxy({}, { get: (_, key) => (typeof key === 'string' ? proxyAt([...steps, key]) : undefined) });
    stepsByProxy.set(proxy, steps);
    return proxy;
  }
  try {
    const steps = stepsByProxy.get(pick(proxyAt([])));
    if (!steps) return undefined;
    const path = formatPath(steps.map((step) => (/^\d+$/.test(step) ? Number(step) : step)));
    // With the real model, a function that has a condition in it may pick another field.
    return path && getAt(model, path) === pick(model) ? path : undefined;
  } catch {
    // The function computes with the values, so there is no one field to name.
    return undefined;
  }
}
