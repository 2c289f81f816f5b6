import type { Model } from '../model/access.js';
import { hasParts } from '../model/compare.js';
import { toSegment } from '../model/path.js';
import { containersFor, shapesAt, type Shape } from '../validation/shapes/shape.js';
import { enforceLookups, enforcePathsLength, type SubmissionLimits } from './limits.js';

/** How many keys a validator that tells nothing of itself is taken to look for in each object or row. */
const ASSUMED_KEYS = 25;

/** So many comparisons take as long as looking for a missing key. */
const COMPARISONS_PER_LOOKUP = { ofValues: 1000, ofGroups: 50 };

/** A JSON Schema's `uniqueItems` compares each row with every other. */
function costOfComparing(rows: unknown[]): number {
  return rows.length ** 2 / COMPARISONS_PER_LOOKUP[rows.some(hasParts) ? 'ofGroups' : 'ofValues'];
}

/**
 * How many values a validator will look at in each list and object, those that are missing included. Three bytes of
 * JSON make a row, in which a validator may miss fifty keys.
 */
export class ModelWeight {
  readonly #weights = new Map<unknown, number>();
  readonly #undescribedLists = new Set<unknown>();
  readonly #declaredKeys = new Map<unknown, readonly string[]>();

  /** Throws as soon as the keys that the model lacks, or the lengths of its paths, are past the limit. */
  constructor(model: Model, rootShapes: Shape[], limits: SubmissionLimits) {
    let lookups = 0;
    let allPathsLength = 0;
    const weigh = (value: Model, shapes: Shape[], pathLength: number): number => {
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
      if (containers.some(({ hasUniqueItems }) => hasUniqueItems))
        lookups += costOfComparing(value as unknown as unknown[]);
      enforceLookups(limits, lookups);
      const isUndescribed = !containers.length;
      if (isUndescribed && Array.isArray(value)) this.#undescribedLists.add(value);
      else if (isUndescribed) missing = Math.max(ASSUMED_KEYS - keys.length, 0);
      let weight = 1 + missing;
      for (const key of keys) {
        const part = value[key];
        const partPathLength = pathLength + 1 + key.length;
        allPathsLength += partPathLength;
        enforcePathsLength(limits, allPathsLength);
        weight += hasParts(part)
          ? weigh(part, shapesAt(containers, toSegment(key)), partPathLength)
          : this.of(part, value);
      }
      this.#weights.set(value, weight);
      if (declared.length) this.#declaredKeys.set(value, declared);
      return weight;
    };
    weigh(model, rootShapes, 0);
  }

  of(value: unknown, parent?: Model): number {
    return this.#weights.get(value) ?? (this.#undescribedLists.has(parent) ? ASSUMED_KEYS : 1);
  }

  declaredKeysOf(value: Model): readonly string[] {
    return this.#declaredKeys.get(value) ?? [];
  }
}
