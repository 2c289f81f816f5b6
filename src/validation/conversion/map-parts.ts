import type { Model } from '../../model/access.js';
import { toSegment, type Segment } from '../../model/path.js';

/** Stands for a key that an object does not have. */
export const LEFT_OUT: unique symbol = Symbol();

export function shallowCopy(value: Model): Model {
  if (Array.isArray(value)) return value.slice() as unknown as Model;
  return Object.setPrototypeOf({ ...value }, Object.getPrototypeOf(value));
}

/** An object or a list with each part converted. It is copied only if a part has changed. */
export function mapParts(value: Model, convert: (part: unknown, step: Segment) => unknown): Model {
  let result = value;
  for (const key of Object.keys(value)) {
    const converted = convert(value[key], toSegment(key));
    if (Object.is(converted, value[key])) continue;
    if (result === value) result = shallowCopy(value);
    if (converted === LEFT_OUT) delete result[key];
    else result[key] = converted;
  }
  return result;
}
