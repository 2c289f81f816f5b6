import type { StandardSchemaV1 } from '@standard-schema/spec';
import { setAt, type Model } from '../model/access.js';
import { clone } from '../model/compare.js';
import { sayForm } from '../messages/sections/form.js';
import { sayServer } from '../messages/sections/server.js';
import { humanize } from '../messages/finding.js';
import { toLocale, validate, type ValidateCallOptions, type ValidationResult } from '../validation/validate.js';
import type { Validator } from '../validation/validator.js';
import { entryTree } from './entry-tree.js';
import { resolveLimits, type SubmissionLimits } from './limits.js';
import { readRequest, type RequestContent } from './read-request.js';
import { SubmissionError } from './submission-error.js';
import { restoreModel, type RestoredModel, type Unreadable } from './restore-model.js';
import { validatorShapes } from './validator-shapes.js';

export type Submission = Request | FormData | URLSearchParams;

export interface SubmissionOptions<T = Model> extends ValidateCallOptions {
  /** The form's initial model. It shows the types that the validator does not, and fills keys that have no control. */
  defaults?: T;
  limits?: Partial<SubmissionLimits>;
}

// Frameworks bring their own Request and FormData classes, so `instanceof` would not recognise them.
async function readSubmission(submission: Submission, limits: SubmissionLimits): Promise<RequestContent> {
  const given = Object(submission) as Partial<Request & FormData>;
  if (typeof given.headers?.get === 'function') return readRequest(submission as Request, limits);
  if (typeof given.getAll === 'function') return { entries: submission as FormData };
  throw new TypeError('parseSubmission reads a standard Request, FormData or URLSearchParams.');
}

/** A model that is an instance of an annotated class brings its own rules. */
function classOf(defaults: unknown): unknown {
  const type: unknown = Object.getPrototypeOf(defaults ?? {})?.constructor;
  return type === Object ? undefined : type;
}

/**
 * As in the browser, the error for unreadable input replaces any that a rule has found for that path.
 * What was sent goes back into the model, so that the form can show it again.
 */
function withUnreadable(
  result: ValidationResult<unknown>,
  model: Model,
  unreadable: Unreadable[],
  locale: string,
  limits: SubmissionLimits,
): ValidationResult<unknown> {
  const value = clone(model);
  const errors = unreadable.map(({ path, sent, isNumber }) => {
    const params = { label: humanize(path) };
    // The entries were within the limits, but a repeated name has since gained an index.
    setAt(value, path, sent, { pathDepth: limits.pathDepth + 1, listIndex: Infinity });
    const message = isNumber ? sayForm('number', locale, params) : sayServer('wrongShape', locale, params);
    return [path, [message]];
  });
  return { ...result, isValid: false, value, errors: { ...result.errors, ...Object.fromEntries(errors) } };
}

/**
 * Turns a submission into the model that the browser's form held, and validates it.
 * A body that is malformed or past a limit gives `isValid: false`, with the cause under the path `''`.
 */
export function parseSubmission<Schema extends StandardSchemaV1>(
  submission: Submission,
  validator: Schema,
  options?: SubmissionOptions<object>,
): Promise<ValidationResult<StandardSchemaV1.InferOutput<Schema>>>;
export function parseSubmission<T = Model>(
  submission: Submission,
  validator: Validator<T> | string | null | undefined,
  options?: SubmissionOptions<T>,
): Promise<ValidationResult<T>>;
export async function parseSubmission(
  submission: Submission,
  given: unknown,
  { defaults, limits: givenLimits, ...options }: SubmissionOptions<unknown> = {},
): Promise<ValidationResult<unknown>> {
  const locale = toLocale(options.locale);
  const limits = resolveLimits(givenLimits);
  const validator = given ?? classOf(defaults);
  let restored: RestoredModel;
  try {
    const content = await readSubmission(submission, limits);
    restored =
      'model' in content
        ? { model: content.model, unreadable: [] }
        : restoreModel(entryTree(content.entries, limits), validatorShapes(validator), defaults);
  } catch (error) {
    if (!(error instanceof SubmissionError)) throw error;
    return { isValid: false, value: {}, errors: { '': [sayServer(error.key, locale, error.params)] }, warnings: {} };
  }
  const { model, unreadable } = restored;
  const result = await validate(validator as Validator, model, options);
  return unreadable.length ? withUnreadable(result, model, unreadable, locale, limits) : result;
}
