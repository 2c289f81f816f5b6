import { isWithin } from '../model/path.js';
import type { ValidateOptions } from '../validation/validator.js';
import type { Field } from './field.js';
import type { FormState } from './form-state.js';

/** One validation of the whole form or a part of it, on behalf of `validate()` or a submit. */
export class ValidationRun {
  readonly #form: FormState;
  /** A field, so that the run follows it through a rename, or else the path of a part. */
  readonly #subject: Field | string;

  /** Runs the sync rules, shows what they find, and gives checks that failed before another try. */
  constructor(form: FormState, path = '', options?: ValidateOptions, isQuiet?: boolean) {
    form.sync();
    const field = form.fields.get(path);
    this.#form = form;
    this.#subject = field?.binding ? field : path;
    if (!path) {
      form.revealed = true;
      form.validatorRules.override = options;
    }
    form.validatorRules.run();
    form.validatorRules.forgiveChecks();
    form.fieldAt(path);
    for (const each of this.#fields) {
      each.check?.forgive();
      each.reveal(isQuiet);
    }
  }

  get isValid(): boolean {
    return !this.#fields.some((field) => field.blocker());
  }

  /** Starts every check that has no answer for the values as last read, and says whether any is still out. */
  poll(): boolean {
    const form = this.#form;
    const fields = this.#fields;
    if (this.#subject) for (const field of fields) form.validatorRules.startChecks(field);
    else form.validatorRules.startChecks();
    for (const field of this.#fields) form.fieldRules.startCheck(field);
    return this.#subject ? fields.some((field) => field.pendingChecks) || this.#isModelPending : form.pending.size > 0;
  }

  /** Like `poll`, but a refusal that is already certain need not wait for single fields' checks. */
  mustWait(): boolean {
    return this.poll() && (this.isValid || this.#isModelPending || this.#isWorkPending);
  }

  async result(): Promise<boolean> {
    while (this.poll()) {
      await this.#form.notifier.next();
      this.#form.sync();
    }
    return this.isValid;
  }

  get #isModelPending(): boolean {
    return [...this.#form.pending].some(({ about }) => !about.path && !about.binding);
  }

  /** The value that the work brings may mend any error. */
  get #isWorkPending(): boolean {
    return [...this.#form.pending].some(({ about }) => about.work);
  }

  get #fields(): Field[] {
    const subject = this.#subject;
    return typeof subject === 'string' ? this.#form.all.filter(({ path }) => isWithin(path, subject)) : [subject];
  }
}
