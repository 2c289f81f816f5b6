import type { Model } from '../model/access.js';
import { parse } from './parser.js';
import { framePaths, type Read, type Scope } from './scope.js';
import { ownChild } from './values.js';

export interface Expression {
  readonly reads: readonly Read[];
  /** Never throws. A blank is `null`. If the scope's row holds a `*`, `row` says which row is meant this time. */
  evaluate(model: Model, row?: string): unknown;
}

/** Throws an `ExpressionError` for text that cannot be read. What each name means is settled here, once. */
export function compile(text: string, scope: Scope): Expression {
  const { run, reads } = parse(text, scope);
  const ownPaths = framePaths(scope.row);
  return {
    reads,
    evaluate(model, row) {
      const paths = row ? framePaths(row) : ownPaths;
      const result = run(paths.length > 1 ? paths.map((path) => path.reduce<unknown>(ownChild, model)) : [model]);
      if (typeof result !== 'number') return result ?? null;
      // Adding zero turns -0 into 0.
      return isFinite(result) ? result + 0 : null;
    },
  };
}
