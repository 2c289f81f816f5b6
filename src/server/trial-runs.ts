// An error costs a validator a hundred times what a valid value does, and none of them can be told to stop at a count.
// So a large model is first given to it in slices, and as a whole only if those do not have too many errors.
import { isObject, type Model } from '../model/access.js';
import { hasParts } from '../model/compare.js';
import type { ModelWeight } from './model-weight.js';

/** No slice has more values than this for a validator to look at. */
const SLICE_WEIGHT = 4000;
/** A model up to this size can do no harm. */
const HARMLESS_WEIGHT = 2 * SLICE_WEIGHT;
/** So many errors of a slice are put down to the keys that it has been cut off from. */
const ERRORS_OF_CUTTING = 25;
const CONTEXT_KEYS = 100;
const CONTEXT_TEXT_LENGTH = 200;

type Part = [key: string, value: unknown];

/** The short values of an object. Each slice of it has them, since one may choose the rules for the rest. */
function contextOf(group: Model, weights: ModelWeight): Part[] {
  const isShort = (value: unknown): boolean =>
    typeof value === 'string' ? value.length <= CONTEXT_TEXT_LENGTH : !isObject(value);
  return [...new Set([...weights.declaredKeysOf(group), ...Object.keys(group)])]
    .filter((key) => Object.hasOwn(group, key) && isShort(group[key]))
    .slice(0, CONTEXT_KEYS)
    .map((key) => [key, group[key]]);
}

function* slicesOf(value: Model, weights: ModelWeight, ancestors: Model[] = []): Generator<unknown> {
  const context = Array.isArray(value) ? [] : contextOf(value, weights);
  const sliceOf = (parts: Part[]): unknown =>
    Array.isArray(value)
      ? parts.map(([, row]) => row)
      : Object.setPrototypeOf(Object.fromEntries([...context, ...parts]), Object.getPrototypeOf(value));
  let parts: Part[] = [];
  let weight = 0;
  for (const key of Object.keys(value)) {
    const part = value[key];
    const partWeight = weights.of(part, value);
    if (hasParts(part) && partWeight > SLICE_WEIGHT) {
      if (ancestors.includes(part)) continue;
      for (const slice of slicesOf(part, weights, [...ancestors, value])) yield sliceOf([[key, slice]]);
      continue;
    }
    if (weight + partWeight > SLICE_WEIGHT) {
      yield sliceOf(parts);
      parts = [];
      weight = 0;
    }
    parts.push([key, part]);
    weight += partWeight;
  }
  if (parts.length) yield sliceOf(parts);
}

/** Whether validating the whole model would give more messages than the limit. `countIn` validates one slice. */
export async function hasTooManyErrors(
  model: Model,
  weights: ModelWeight,
  limit: number,
  countIn: (slice: unknown) => Promise<number>,
): Promise<boolean> {
  if (weights.of(model) <= HARMLESS_WEIGHT || limit === Infinity) return false;
  let count = 0;
  for (const slice of slicesOf(model, weights)) {
    count += Math.max((await countIn(slice)) - ERRORS_OF_CUTTING, 0);
    if (count > limit) return true;
  }
  return false;
}
