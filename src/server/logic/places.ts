import { ownChild } from '../../expressions/values.js';
import type { Model } from '../../model/access.js';
import { joinPath, type Segment } from '../../model/path.js';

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

export function placesOf(model: Model, steps: readonly Segment[]): Place[] {
  return steps.reduce((places, step) => places.flatMap((place) => placesUnder(place, step)), [rootPlace(model)]);
}
