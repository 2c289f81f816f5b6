import { getAt, type Model } from '../../model/access.js';
import { clone, isEqual } from '../../model/compare.js';
import type { FormActions } from './form-actions.js';
import { STATUS_KEYS, type FormStore } from './form-store.js';
import type { Form } from './types.js';

export type FormView = [
  /** Each call gives a new object, with the same members. */
  createForm: () => Form<Model>,
  /** Forgets the readings that are no longer true, and gives the key of each to `trigger`. */
  dropOutdated: (trigger: (key: string) => unknown) => void,
];

function withGetters<Key extends string>(object: object, keys: Key[], get: (key: Key) => unknown): object {
  for (const key of keys) Object.defineProperty(object, key, { enumerable: true, get: () => get(key) });
  return object;
}

/**
 * Notes what is read of a form, so that only the readers of what has changed render again.
 * `track` is given the key of each reading, for a framework that follows by itself who reads what.
 */
export function createView(store: FormStore, actions: FormActions, track?: (key: string) => unknown): FormView {
  const readings = new Map<string, [value: unknown, compute: () => unknown]>();

  /** Gives the same object for as long as it is equal. */
  function read<Value>(key: string, compute: () => Value): Value {
    track?.(key);
    if (!readings.has(key)) readings.set(key, [clone(compute()), compute]);
    return readings.get(key)![0] as Value;
  }

  const getValue = (name: string): unknown => read(`value ${name}`, () => getAt(store.values, name));

  const createForm = (): Form<Model> =>
    withGetters(
      {
        ...actions,
        getValue,
        getFieldErrors: (name: string) => read(`errors ${name}`, () => store.errors[name] ?? []),
        getRowKeys: (name: never) => read(`rows ${name}`, () => actions.getRowKeys(name)),
        get values() {
          const keys = read('keys', () => Object.keys(store.values));
          return withGetters({}, keys, getValue);
        },
      },
      [...STATUS_KEYS, 'element'],
      (key) => read(key, () => store[key]),
    ) as Form<Model>;

  function dropOutdated(trigger: (key: string) => unknown): void {
    for (const [key, [value, compute]] of readings) {
      if (isEqual(value, compute())) continue;
      readings.delete(key);
      trigger(key);
    }
  }

  return [createForm, dropOutdated];
}
