import type { Segment } from '../../model/path.js';
import type { Template } from '../../messages/catalogue.js';
import type { Description } from '../description.js';
import type { Finding, Severity } from '../../messages/finding.js';
import type { Site } from './chain-context.js';
import type { Failure } from './to-finding.js';

/** Nothing when the rule holds. Findings stand as they are, with their own paths and wording. */
export type Outcome = Failure | Finding[] | undefined;

export type Condition = (site: Site) => unknown;

export interface Rule {
  code: string;
  check?(value: unknown, site: Site): Outcome | Promise<Outcome>;
  /** In place of a check: hands the value to another validator. */
  nested?: Nesting;
  /** It runs after the chain's other rules have passed, when the form decides. */
  async?: boolean;
  /** It is also asked about `null`, `undefined` and `''`, which otherwise pass. */
  judgesEmpty?: boolean;
  /** The field must be answered. */
  demandsAnswer?: boolean;
  /** If it fails, the rest of the chain has nothing to add. */
  stops?: boolean;
  message?: Template | ((site: Site) => string);
  severity?: Severity;
  conditions?: readonly Condition[];
  description?: Description;
}

export interface Nesting {
  /** The rules for a value, or with no value, those that are known beforehand. */
  blueprintFor(value?: unknown, site?: Site): Blueprint | undefined;
  /** A list is validated item by item. */
  entersLists?: boolean;
}

/** The rules for one path, or for each item of the list there. */
export interface Chain {
  steps: readonly Segment[];
  each?: boolean;
  rules: Rule[];
  ruleSets: readonly string[];
  conditions: readonly Condition[];
  /** Chains that run once this one has passed. */
  dependents: Chain[];
  stopsAtFirst?: boolean;
  name?: string;
}

/** What both spellings come down to. */
export interface Blueprint {
  chains: Chain[];
  /** Rule sets that are declared, even if empty. `*` stands for any, where the rules cannot be seen. */
  ruleSets: Set<string>;
  /** The model class that it was read from. */
  type?: object;
  /** The foreign validator that it stands for. */
  wraps?: object;
}

export const BLUEPRINT: unique symbol = /* @__PURE__ */ Symbol.for('lumeo.blueprint');

export function createChain(steps: readonly Segment[], rules: Rule[] = []): Chain {
  return {
    steps,
    each: false,
    rules,
    ruleSets: [],
    conditions: [],
    dependents: [],
    stopsAtFirst: false,
    name: undefined,
  };
}

export function isAsyncFunction(callback: unknown): boolean {
  return typeof callback === 'function' && callback.constructor.name === 'AsyncFunction';
}

export function isPromise(value: unknown): value is Promise<unknown> {
  return typeof (value as Promise<unknown> | undefined)?.then === 'function';
}

/** Reads an answer now, or when it comes. */
export function whenAnswered<Result>(answer: unknown, read: (answer: unknown) => Result): Result | Promise<Result> {
  return isPromise(answer) ? Promise.resolve(answer).then(read) : read(answer);
}
