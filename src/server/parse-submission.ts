import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { setAt, type Model } from '../model/access.js';
import { clone } from '../model/compare.js';
import { sayForm } from '../messages/sections/form.js';
import { sayLogicLimit } from '../messages/sections/logic.js';
import { sayServer } from '../messages/sections/server.js';
import { humanize } from '../messages/finding.js';
import { TooMuchWork } from '../validation/logic/work-meter.js';
import { toLocale } from '../validation/accept-language.js';
import type { ValidateCallOptions, ValidationResult } from '../validation/validate.js';
import type { Validator } from '../validation/validator.js';
import { tooManyErrors, validateWithin, withFirstMessages } from './bounded-validation.js';
import { entryTree } from './entry-tree.js';
import { resolveLimits, type SubmissionLimits } from './limits.js';
import { FormLogic, type LogicOutcome } from './logic/form-logic.js';
import type { SubmissionLogic } from './logic/read-logic.js';
import { removeUnknownKeys, withLogic } from './logic/with-logic.js';
import { ModelWeight } from './model-weight.js';
import { readRequest, type RequestContent } from './read-request.js';
import { SubmissionError } from './submission-error.js';
import { restoreModel, type RestoredModel, type Unreadable } from './restore-model.js';
import { isSchema, ownLogicOf, validatorShapes, withOwnCheck } from './validator-shapes.js';

export type Submission = Request | FormData | URLSearchParams;

export interface SubmissionOptions<T = Model> extends ValidateCallOptions {
  /** The form's initial model. It shows the types that the validator does not, and fills keys that have no control. */
  defaults?: T;
  limits?: Partial<SubmissionLimits>;
  /** The form's conditions, rules and computed values, by path. With it, the validator may be `null`. */
  logic?: SubmissionLogic;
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
  // The entries were within the limits, but a repeated name has since gained an index.
  const pathLimits = { pathDepth: limits.pathDepth + 1, listIndex: Infinity };
  for (const { path, sent } of unreadable) setAt(value, path, sent, pathLimits);
  // One more than fits, so that the result says that there are more.
  const errors = unreadable.slice(0, limits.errors + 1).map(({ path, isNumber }) => {
    const params = { label: humanize(path) };
    const message = isNumber ? sayForm('number', locale, params) : sayServer('wrongShape', locale, params);
    return [path, [message]];
  });
  return { ...result, isValid: false, value, errors: { ...result.errors, ...Object.fromEntries(errors) } };
}

function refusal(message: string, value: Model = {}): ValidationResult<unknown> {
  return { isValid: false, value, errors: { '': [message] }, warnings: {} };
}

function acceptAnything(): void {}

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
  validator: Validator<T> | StandardJSONSchemaV1 | string | null | undefined,
  options?: SubmissionOptions<T>,
): Promise<ValidationResult<T>>;
export async function parseSubmission(
  submission: Submission,
  given: unknown,
  { defaults, limits: givenLimits, logic: givenLogic, ...options }: SubmissionOptions<unknown> = {},
): Promise<ValidationResult<unknown>> {
  const locale = toLocale(options.locale);
  const limits = resolveLimits(givenLimits);
  const validator = withOwnCheck(given) ?? classOf(defaults);
  const shapes = validatorShapes(validator);
  const ownLogic = ownLogicOf(validator);
  const hasLogic = givenLogic !== undefined || ownLogic;
  const logic = hasLogic ? new FormLogic(givenLogic, ownLogic, shapes, defaults) : undefined;
  let weights: ModelWeight;
  let restored: RestoredModel;
  let outcome: LogicOutcome | undefined;
  try {
    const content = await readSubmission(submission, limits);
    restored =
      'model' in content
        ? { model: content.model, source: 'data', unreadable: [] }
        : restoreModel(entryTree(content.entries, limits), shapes, defaults, limits);
    outcome = logic?.apply(restored, limits, locale);
    if (logic && !outcome) return refusal(sayForm('formNotChecked', locale));
    if (outcome) restored = { ...restored, model: outcome.model };
    weights = new ModelWeight(restored.model, shapes, limits);
  } catch (error) {
    if (error instanceof TooMuchWork) return refusal(sayLogicLimit('tooMuchWork', locale));
    if (error instanceof SubmissionError) return refusal(sayServer(error.key, locale, error.params));
    throw error;
  }
  const { model } = restored;
  const { unreadable } = outcome ?? restored;
  const { check = validator ?? (logic && acceptAnything), checkOfSlices } = outcome ?? {};
  const validated =
    (await validateWithin(check, restored, weights, limits, options, checkOfSlices)) ??
    refusal(tooManyErrors(limits, locale), model);
  const result = outcome ? withLogic(validated, model, outcome) : validated;
  const whole = unreadable.length ? withUnreadable(result, model, unreadable, locale, limits) : result;
  const lacksOutput = whole.isValid && !validated.isValid && isSchema(validator);
  if (logic && lacksOutput) removeUnknownKeys(model, shapes, logic.declared);
  return withFirstMessages(whole, limits, locale);
}
