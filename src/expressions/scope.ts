import { parsePath, type Segment } from '../model/path.js';
import type { Run } from './operators.js';

/** Where an expression stands, which decides what its names mean. */
export interface Scope {
  /** The row that it stands in: `''`, `guests[2]`, `orders[1].lines[0]`, or with `*` for any index: `guests.*`. */
  row: string;
  /**
   * Whether the form has such a name, even a hidden one. Indexes are given as `*`: `guests.*.price`.
   * `candidates` are all that the name could mean, outermost first.
   */
  has(pattern: string, candidates: string[]): boolean;
  /** Is given every name and call, with the frames that it reads. The server keeps results and counts work by it. */
  wrap?(run: Run, framesRead: number[]): Run;
}

/** A path that an expression may read. A step may be `*`, for every row of a list. */
export interface Read {
  steps: Segment[];
  position: number;
}

export function patternOf(steps: readonly Segment[]): string {
  return steps.map((step) => (typeof step === 'number' ? '*' : step)).join('.');
}

/** Turns `guests[2].price` into `guests.*.price`. */
export function toPattern(path: string): string {
  return patternOf(parsePath(path));
}

/** The paths in which a name is looked up, outermost first: the model, then each row down to this one. */
export function framePaths(row: string): Segment[][] {
  const steps = parsePath(row);
  const paths: Segment[][] = [[]];
  steps.forEach((step, depth) => {
    if (typeof step === 'number' || step === '*') paths.push(steps.slice(0, depth + 1));
  });
  return paths;
}
