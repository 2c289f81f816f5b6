import type { Model } from '../model/access.js';
import { hasParts } from '../model/compare.js';
import { toSegment } from '../model/path.js';
import { containersFor, shapesAt, type Shape } from '../validation/shapes/shape.js';
import { enforceLookups, type SubmissionLimits } from './limits.js';

/** How many keys a validator that tells nothing of itself is taken to look for in each object or row. */
const ASSUMED_KEYS = 25;

/**
 * How many values a validator will look at in each list and object, those that are missing included. Three bytes of
 * JSON make a row, in which a validator may miss fifty keys.
 */
export class ModelWeight {
  readonly #weights = new Map<unknown, number>();
  readonly #undescribedLists = new Set<unknown>();
  readonly #declaredKeys = new Map<unknown, readonly string[]>();

  /** Throws as soon as the keys that the validator declares and the model lacks are past the limit. */
  constructor(model: Model, rootShapes: Shape[], limits: SubmissionLimits) {
    let lookups = 0;
    const weigh = (value: Model, shapes: Shape[]): number => {
      if (this.#weights.has(value)) return this.of(value);
      // Defaults may bring a cycle.
      this.#weights.set(value, 1);
      const containers = containersFor(value, shapes);
      const declared =
        containers.length === 1 ? (containers[0].keys ?? []) : containers.flatMap(({ keys = [] }) => keys);
      const keys = Object.keys(value);
      let missing = 0;
      for (const key of declared) if (!(key in value)) missing++;
      lookups += missing;
      enforceLookups(limits, lookups);
      const isUndescribed = !containers.length;
      if (isUndescribed && Array.isArray(value)) this.#undescribedLists.add(value);
      else if (isUndescribed) missing = Math.max(ASSUMED_KEYS - keys.length, 0);
      let weight = 1 + missing;
      for (const key of keys) {
        const part = value[key];
        weight += hasParts(part) ? weigh(part, shapesAt(containers, toSegment(key))) : this.of(part, value);
      }
      this.#weights.set(value, weight);
      if (declared.length) this.#declaredKeys.set(value, declared);
      return weight;
    };
    weigh(model, rootShapes);
  }

  of(value: unknown, parent?: Model): number {
    return this.#weights.get(value) ?? (this.#undescribedLists.has(parent) ? ASSUMED_KEYS : 1);
  }

  declaredKeysOf(value: Model): readonly string[] {
    return this.#declaredKeys.get(value) ?? [];
  }
}
