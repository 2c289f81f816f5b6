import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Model } from '../model/access.js';
import { isError, wordFinding, type Finding, type MessageContext } from '../messages/finding.js';
import { toLocale } from './accept-language.js';
import type { ValueSource } from './conversion/to-schema-types.js';
import { openSession } from './open-session.js';
import type { Session, SessionOptions } from './session.js';
import type { ValidateOptions, Validator } from './validator.js';

export interface ValidateCallOptions extends ValidateOptions {
  /** The language of built-in messages. English by default. */
  locale?: string | null;
  signal?: AbortSignal;
}

export interface ValidationResult<T = Model> {
  isValid: boolean;
  /** What a schema made of a valid model; otherwise the model as given. */
  value: T;
  /** Messages by path. The path `''` is the whole model. */
  errors: Record<string, string[]>;
  /** Warnings and infos, which leave the model valid. */
  warnings: Record<string, string[]>;
}

/** Runs every check of a session that has no `runOnce`. */
async function runToEnd(
  session: Session,
  model: Model,
  options: SessionOptions,
  signal = new AbortController().signal,
): Promise<Finding[]> {
  const verdicts = session.update(model, options);
  const results = await Promise.all(verdicts.map(({ findings, job }) => job?.(signal) ?? findings));
  return results.flat();
}

/** Rejects on abort even if a rule pays no attention to its signal. */
function unlessAborted<T>(answer: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return answer;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    answer.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}

function addMessage(messages: Record<string, string[]>, path: string, text: string): void {
  if (Object.hasOwn(messages, path)) {
    messages[path].push(text);
  } else if (path in messages) {
    // The name is inherited, and assigning to "__proto__" would replace the prototype.
    Object.defineProperty(messages, path, { value: [text], writable: true, enumerable: true, configurable: true });
  } else {
    messages[path] = [text];
  }
}

/**
 * Runs any validator, or with none the rules of the model's own class.
 * Rejects when a rule throws, when the signal is aborted, and when there is nothing to validate with.
 */
export function validate<Schema extends StandardSchemaV1>(
  validator: Schema,
  model: unknown,
  options?: ValidateCallOptions,
): Promise<ValidationResult<StandardSchemaV1.InferOutput<Schema>>>;
export function validate<T>(
  validator: Validator<T> | string | null | undefined,
  model: T,
  options?: ValidateCallOptions,
): Promise<ValidationResult<T>>;
export function validate(
  validator: unknown,
  model: unknown,
  options?: ValidateCallOptions,
): Promise<ValidationResult<unknown>> {
  return validateFrom('data', validator, model, options);
}

export async function validateFrom(
  source: ValueSource,
  validator: unknown,
  model: unknown,
  { signal, locale: givenLocale, ruleSets, selector, services }: ValidateCallOptions = {},
): Promise<ValidationResult<unknown>> {
  signal?.throwIfAborted();
  const session = openSession(validator, model as Model, source);
  if (!session) throw new TypeError(`${validator} is no validator, and the model's class has no rules of its own.`);
  const locale = toLocale(givenLocale);
  const options: SessionOptions = { locale, ruleSets, selector };
  if (services) options.services = services;
  const answer =
    session.runOnce?.(model as Model, options, signal) ?? runToEnd(session, model as Model, options, signal);
  const findings = Array.isArray(answer) ? answer : await unlessAborted(answer, signal);

  const result: ValidationResult<unknown> = { isValid: true, value: session.output ?? model, errors: {}, warnings: {} };
  const wording: MessageContext = { locale, labelOf: () => undefined };
  for (const finding of findings) {
    if (isError(finding)) result.isValid = false;
    const messages = isError(finding) ? result.errors : result.warnings;
    addMessage(messages, finding.path, wordFinding(finding, wording));
  }
  return result;
}
