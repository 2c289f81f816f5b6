import type { StandardSchemaV1 } from '@standard-schema/spec';
import { sayServer } from '../messages/sections/server.js';
import { runSchema } from '../validation/conversion/run-schema.js';
import { isAsyncFunction } from '../validation/promises.js';
import { OPEN_SESSION } from '../validation/session.js';
import { validateFrom, type ValidateCallOptions, type ValidationResult } from '../validation/validate.js';
import type { ValidatorObject } from '../validation/validator.js';
import type { SubmissionLimits } from './limits.js';
import type { ModelWeight } from './model-weight.js';
import type { RestoredModel } from './restore-model.js';
import { hasTooManyErrors } from './trial-runs.js';
import { isSchema, resolveName, validatorShapes } from './validator-shapes.js';

/** A message may quote a value, and its path is the sender's. This much text is allowed for each, on average. */
const CHARACTERS_PER_MESSAGE = 400;

type Messages = ValidationResult['errors'];

const countOf = (messages: Messages): number => Object.values(messages).reduce((sum, { length }) => sum + length, 0);

/** An author's async function may ask a database or spend a token, which must happen only once. */
function mayHaveEffects(given: unknown): boolean {
  const validator = resolveName(given);
  return (
    !isSchema(validator) && [validator, (validator as ValidatorObject | undefined)?.validate].some(isAsyncFunction)
  );
}

/** Another library's schema, which is run again for blanks that it refuses. */
function foreignSchemaOf(given: unknown): StandardSchemaV1.Props | undefined {
  const validator = resolveName(given) as StandardSchemaV1;
  return isSchema(validator) && !(OPEN_SESSION in validator) ? validator['~standard'] : undefined;
}

export function tooManyErrors({ errors: limit }: SubmissionLimits, locale: string): string {
  return sayServer('tooManyErrors', locale, { limit });
}

/** Validates a model, unless it has too many errors to list. `forSlices` is the validator that counts them. */
export async function validateWithin(
  validator: unknown,
  { model, source }: RestoredModel,
  weights: ModelWeight,
  limits: SubmissionLimits,
  options: ValidateCallOptions,
  forSlices = validator,
): Promise<ValidationResult<unknown> | undefined> {
  const schema = foreignSchemaOf(validator);
  async function countIn(slice: unknown): Promise<number> {
    try {
      if (schema) return (await runSchema(schema, validatorShapes(validator), slice, source)).mostFindings!;
      const { errors, warnings } = await validateFrom(source, forSlices, slice, options);
      return countOf(errors) + countOf(warnings);
    } catch {
      // It may have missed a key that the slice lacks. If it throws at the whole model too, the caller hears of that.
      options.signal?.throwIfAborted();
      return 0;
    }
  }
  const isRefused = !mayHaveEffects(validator) && (await hasTooManyErrors(model, weights, limits.errors, countIn));
  return isRefused ? undefined : validateFrom(source, validator, model, options);
}

/** The first messages that fit the limit. If all fit, it is the same object. */
function firstOf(messages: Messages, limit: number): Messages {
  const kept: [string, string[]][] = [];
  let count = 0;
  let characters = 0;
  for (const [path, texts] of Object.entries(messages)) {
    count += texts.length;
    characters += texts.reduce((sum, { length }) => sum + length, path.length);
    if (count > limit || characters > Math.max(limit * CHARACTERS_PER_MESSAGE, 1_000_000))
      return Object.fromEntries(kept);
    kept.push([path, texts]);
  }
  return messages;
}

/** Cuts a result's messages down to the limit. If errors are cut, one for the whole form says so. */
export function withFirstMessages(
  result: ValidationResult<unknown>,
  limits: SubmissionLimits,
  locale: string,
): ValidationResult<unknown> {
  const errors = firstOf(result.errors, limits.errors);
  if (errors !== result.errors) errors[''] = [...new Set([...(errors[''] ?? []), tooManyErrors(limits, locale)])];
  return { ...result, errors, warnings: firstOf(result.warnings, limits.errors) };
}
