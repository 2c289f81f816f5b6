import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Model } from '../model/access.js';
import type { Findings, Message } from '../messages/finding.js';

/** What a selector is told about one chain of rules. */
export interface RuleInfo {
  path: string;
  /** The rule sets that the chain is in. */
  ruleSets: readonly string[];
  /** Whether it would run without a selector. */
  selected: boolean;
}

export type RuleSelector = (rule: RuleInfo) => boolean;

/** Where rules get their services: a `Map`, Angular's `Injector`, or anything else with `get`. */
export interface Services {
  get(key: unknown): unknown;
}

export interface ValidateOptions {
  /** Named rule sets to run beside the rules that are in no set. `*` runs all. */
  ruleSets?: readonly string[];
  /** Decides which rules run, and overrides `ruleSets`. */
  selector?: RuleSelector;
  /** Used in place of those given to `provideServices`. */
  services?: Services;
}

export interface ValidationContext extends ValidateOptions {
  locale: string;
  /** Aborted once the answer is no longer wanted. */
  signal: AbortSignal;
}

type Answer<T> = T | null | undefined | void | Promise<T | null | undefined | void>;

export type ValidatorFunction<T = Model> = (model: T, context: ValidationContext) => Answer<Findings>;

export interface ValidatorObject<T = Model> {
  validate(model: T, context: ValidationContext): Answer<Findings>;
  /** If present, an edit runs only this, for the edited field. */
  validateField?(model: T, name: string, context: ValidationContext): Answer<Message[]>;
}

export type ModelClass<T = object> = abstract new (...parameters: never[]) => T;

export type Validator<T = Model> = ValidatorFunction<T> | ValidatorObject<T> | StandardSchemaV1 | ModelClass;
