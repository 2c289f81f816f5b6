import type { Services } from './validator.js';

/** What an author's own rule is told. */
export interface RuleContext<T = unknown> {
  /** The object that the rule's validator is for. */
  readonly model: T;
  /** The outermost model, which differs in a nested validator. */
  readonly root: unknown;
  /** The value's full path. */
  readonly path: string;
  /** The value's index in its list, under `ruleForEach`. */
  readonly index: number | undefined;
  readonly locale: string;
  readonly ruleSets: readonly string[];
  readonly services: Services;
  /** Aborted once the answer is no longer wanted. */
  readonly signal: AbortSignal;
}
