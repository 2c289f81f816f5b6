import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Model } from '../model/access.js';
import type { Findings, Message } from './finding.js';

export interface ValidateOptions {
  /** Named rule sets to run beside the rules that are in no set. `*` runs all. */
  ruleSets?: readonly string[];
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

export type Validator<T = Model> = ValidatorFunction<T> | ValidatorObject<T> | StandardSchemaV1;
