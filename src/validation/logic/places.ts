import { ownChild } from '../../expressions/values.js';
import type { Model } from '../../model/access.js';
import { formatPath, joinPath, parsePath, type PathLimits, type Segment } from '../../model/path.js';

/** The body has kept the limits already, and so has the logic. */
export const NO_LIMITS: PathLimits = { pathDepth: Infinity, listIndex: Infinity };

/** One of the paths that a pattern stands for. */
export interface Place {
  path: string;
  /** The innermost row around it, or `''`. */
  row: string;
  value: unknown;
}

export function rootPlace(model: Model): Place {
  return { path: '', row: '', value: model };
}

/** The place under a key or an index, whether or not the model has it. For `*`, one for each row that is there. */
export function placesUnder(parent: Place, step: Segment): Place[] {
  const { value } = parent;
  const rows = Array.isArray(value) ? value.keys() : [];
  return Array.from<Segment, Place>(step === '*' ? rows : [step], (key) => {
    const path = joinPath(parent.path, key);
    return { path, row: typeof key === 'number' ? path : parent.row, value: ownChild(value, key) };
  });
}

export function placeAt(model: Model, path: string): Place {
  const steps = parsePath(path);
  const rowDepth = steps.findLastIndex((step) => typeof step === 'number') + 1;
  return { path, row: formatPath(steps.slice(0, rowDepth)), value: steps.reduce<unknown>(ownChild, model) };
}

export function placesOf(model: Model, steps: readonly Segment[]): Place[] {
  return steps.reduce((places, step) => places.flatMap((place) => placesUnder(place, step)), [rootPlace(model)]);
}
