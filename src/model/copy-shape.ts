import type { Model } from './access.js';

/** How to copy the instances of a class. */
interface CopyShape {
  /** The prototype for the copies. */
  prototype: object | null;
  /** The class's accessors that become plain properties in a copy. */
  accessors: string[];
}

const WITHOUT_PROTOTYPE: CopyShape = { prototype: null, accessors: [] };
const shapes = new WeakMap<object, CopyShape>([[Object.prototype, { prototype: Object.prototype, accessors: [] }]]);

function findCopyShape(value: Model, prototype: object): CopyShape {
  const trialCopy = Object.create(prototype, Object.getOwnPropertyDescriptors(value));
  const overrides: PropertyDescriptorMap = {};
  for (let owner = prototype; owner; owner = Object.getPrototypeOf(owner)) {
    for (const [key, { set }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      try {
        if (set) Reflect.get(trialCopy, key);
      } catch {
        overrides[key] = { writable: true };
      }
    }
  }
  const accessors = Object.keys(overrides);
  return { prototype: accessors.length ? Object.create(prototype, overrides) : prototype, accessors };
}

/**
 * A copy cannot have `#private` fields, so an accessor that reads one would throw on the copy. The copy gets the
 * accessor's value instead, and a prototype that hides the accessor.
 */
export function copyShapeOf(value: Model): CopyShape {
  const prototype = Object.getPrototypeOf(value);
  if (!prototype) return WITHOUT_PROTOTYPE;
  if (!shapes.has(prototype)) shapes.set(prototype, findCopyShape(value, prototype));
  return shapes.get(prototype)!;
}
