import type { Model } from '../model/access.js';
import { clone } from '../model/compare.js';
import type { Values } from './values.js';

/** Stands for every key, also those still to come. No key of a model is empty. */
export const ANY_KEY = '';

/**
 * A view of the model that reports each key that is read, even one that is missing, and copies only those.
 * The view itself is no proxy, because `structuredClone` refuses those. Its prototype is.
 */
export function watchModel(values: Values, onRead: (key: string) => void): Model {
  const prototype: object | null = Object.getPrototypeOf(values.current);
  const unread = new Set(Object.keys(values.current));
  const noteMissing = (key: string | symbol): void => {
    if (typeof key === 'string') onRead(key);
  };
  const model: Model = Object.create(
    new Proxy(prototype ?? {}, {
      get(target, key, receiver) {
        noteMissing(key);
        return Reflect.get(target, key, receiver);
      },
      has(target, key) {
        noteMissing(key);
        return key in target;
      },
      getPrototypeOf: () => prototype,
    }),
  );
  for (const key of unread) {
    const get = (): unknown => {
      onRead(key);
      // Whoever reads every key is copying or posting the model, and would have read any other too.
      if (unread.delete(key) && !unread.size) onRead(ANY_KEY);
      return clone(values.current[key]);
    };
    Object.defineProperty(model, key, { get, enumerable: true });
  }
  return model;
}
