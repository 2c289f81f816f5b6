import { childOf } from '../model/access.js';
import { joinPath, type Segment } from '../model/path.js';
import type { EntryNode } from './entry-tree.js';
import { shapesOfDefault, type Shape } from './shape.js';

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
  const types = shapes.filter(({ kind }) => kind !== 'null' && kind !== 'undefined');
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
    shapes: [...new Set(types.flatMap((type) => type.at?.(step) ?? []))],
    defaultValue: childOf(defaultValue, isExtraRow ? 0 : step),
    isFromFirstRow: isFromFirstRow || isExtraRow,
  };
}

/** Whether what was sent rules out a branch of a union, as `kind=card` rules out the one with `kind: 'cash'`. */
function isRuledOut({ keys = [], at }: Shape, node: EntryNode | undefined): boolean {
  return keys.some((key) => {
    const sent = node?.children?.get(key)?.values[0];
    const shapes = at!(key);
    const isLiteral = shapes.length > 0 && shapes.every(({ kind, options }) => options && kind !== 'boolean');
    if (!sent || !isLiteral) return false;
    return !shapes.some(({ options }) => options!.some((option) => `${option}` === sent));
  });
}

/** The branches of a union that agree with what was sent, or all of them if none does. */
export function matchingBranches(branches: Shape[], node: EntryNode | undefined): Shape[] {
  if (branches.length < 2) return branches;
  const matching = branches.filter((branch) => !isRuledOut(branch, node));
  return matching.length ? matching : branches;
}
