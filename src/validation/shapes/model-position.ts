import { childOf } from '../../model/access.js';
import { joinPath, type Segment } from '../../model/path.js';
import { shapesAt, shapesOfDefault, typesIn, type Shape } from './shape.js';

/** A position in the model, with what the validator and the defaults say about its value. */
export interface Position {
  path: string;
  shapes: Shape[];
  defaultValue: unknown;
  /** The defaults have no such row, so the default is the first row's. It shows the type, but is not filled in. */
  isFromFirstRow?: boolean;
}

/** The shapes that a value may have when it is there. They come from the validator, or else from the default value. */
export function typesOf({ shapes, defaultValue }: Position): Shape[] {
  const types = typesIn(shapes);
  if (!types.length) return shapesOfDefault(defaultValue);
  // A rule such as oneOf is written the same for one value as for a list of them. Only the default shows which it is.
  const isListOfThese = Array.isArray(defaultValue) && types.every(({ options }) => options);
  return isListOfThese ? [{ kind: 'array', at: () => types }] : types;
}

export function childPosition(parent: Position, types: Shape[], step: Segment): Position {
  const { path, defaultValue, isFromFirstRow } = parent;
  const isExtraRow = Array.isArray(defaultValue) && !(step in defaultValue);
  return {
    path: joinPath(path, step),
    shapes: shapesAt(types, step),
    defaultValue: childOf(defaultValue, isExtraRow ? 0 : step),
    isFromFirstRow: isFromFirstRow || isExtraRow,
  };
}
