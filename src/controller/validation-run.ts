import { isWithin } from '../model/path.js';
import type { ValidateOptions } from '../validation/validator.js';
import type { Field } from './field.js';
import type { FormState } from './form-state.js';

export interface ValidationRequest {
  /** The part of the form to validate: a path, or a set of fields. Without one, the whole form. */
  part?: string | readonly Field[];
  /** Options for the validator. Given for the whole form, they apply until the whole form is next validated. */
  options?: ValidateOptions;
  /** False if the caller will tell of the errors by moving focus. */
  announce?: boolean;
}

/** Runs the sync rules, shows what they find, and lets async checks that have failed run again. */
export function startValidation(state: FormState, { part = '', options, announce }: ValidationRequest): ValidationRun {
  state.sync();
  const { fields, validatorRules } = state;
  if (!part) {
    fields.setRevealed(true);
    validatorRules?.setAttemptOptions(options);
  }
  state.runValidator();
  validatorRules?.allowRetries();
  const named = typeof part === 'string' ? fields.ensure(part) : undefined;
  // Given the field and not its path, the run follows it through a rename.
  const run = new ValidationRun(state, named?.binding ? [named] : part);
  for (const field of run.fields) {
    state.asyncChecks?.checkOf(field)?.allowRetry();
    field.reveal({ announce });
  }
  return run;
}

/** Validates once the features are ready, and waits for every check. */
export async function validate(state: FormState, request: ValidationRequest): Promise<boolean> {
  state.retryFeatures();
  for (let work = state.featureWork('checking'); work; work = state.featureWork('checking')) {
    if (await work) continue;
    state.fields.ensure('').reveal();
    return false;
  }
  const run = startValidation(state, request);
  while (run.startChecks()) {
    await state.notifier.next();
    state.sync();
  }
  return run.isValid;
}

/** One validation of the whole form or a part of it, on behalf of `validate()` or a submit. */
export class ValidationRun {
  readonly #state: FormState;
  readonly #part: string | readonly Field[];

  constructor(state: FormState, part: string | readonly Field[]) {
    this.#state = state;
    this.#part = part;
  }

  get fields(): readonly Field[] {
    const part = this.#part;
    return typeof part === 'string' ? this.#state.fields.all.filter(({ path }) => isWithin(path, part)) : part;
  }

  get isValid(): boolean {
    return !this.#state.features.hasFailed && !this.fields.some((field) => field.blockingError());
  }

  /** A refusal that is certain already need not wait for single fields' checks. */
  get couldStillChange(): boolean {
    // The value that a control's pending work brings may mend any error.
    const isWorkPending = [...this.#state.pendingChecks].some(({ about }) => about.work);
    return this.isValid || isWorkPending || this.#isModelCheckPending;
  }

  /** Starts every check that has no answer for the values as last read, and says whether any is still out. */
  startChecks(): boolean {
    const { validatorRules, asyncChecks, pendingChecks } = this.#state;
    const { fields } = this;
    const isWholeForm = !this.#part;
    if (isWholeForm) validatorRules?.startChecks();
    else for (const field of fields) validatorRules?.startChecks(field);
    for (const field of this.fields) asyncChecks?.startCheck(field);
    if (isWholeForm) return pendingChecks.size > 0;
    return fields.some((field) => field.pendingChecks) || this.#isModelCheckPending;
  }

  get #isModelCheckPending(): boolean {
    return [...this.#state.pendingChecks].some(({ about }) => !about.path && !about.binding);
  }
}
