import type { Model } from './access.js';

/** The prototype for copies of a class's instances, and the accessors that are plain properties in them. */
type CopyShape = [prototype: object | null, accessors: string[]];

const PLAIN: CopyShape = [null, []];
const shapes = new WeakMap<object, CopyShape>();

/**
 * A copy cannot have `#private` fields, so an accessor over one would throw there. The copy gets its value instead, and a
 * prototype that hides the accessor.
 */
export function copyShapeOf(value: Model): CopyShape {
  const prototype = Object.getPrototypeOf(value);
  if (!prototype) return PLAIN;
  if (!shapes.has(prototype)) {
    const probe = Object.create(prototype, Object.getOwnPropertyDescriptors(value));
    const hidden: PropertyDescriptorMap = {};
    for (let owner = prototype; owner; owner = Object.getPrototypeOf(owner)) {
      for (const [key, { set }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
        try {
          if (set) Reflect.get(probe, key);
        } catch {
          hidden[key] = { writable: true };
        }
      }
    }
    const accessors = Object.keys(hidden);
    shapes.set(prototype, [accessors.length ? Object.create(prototype, hidden) : prototype, accessors]);
  }
  return shapes.get(prototype)!;
}
