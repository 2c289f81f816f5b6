import { Check } from '../../controller/check.js';
import type { Field } from '../../controller/field.js';
import { ASYNC, VALIDATOR, type FindingSource } from '../../controller/finding-source.js';
import type { FormState } from '../../controller/form-state.js';
import { findingsOf } from './angular-errors.js';
import type { ControlState } from './signal-control.js';

/** Puts one Angular control's errors on a field, and clears them when the control gets another field. */
export class ErrorReporter {
  readonly #errorSource: FindingSource = { rank: VALIDATOR };
  readonly #timeoutSource: FindingSource = { rank: ASYNC, isEager: true };
  #field?: Field;
  /** Stands for Angular's async validators while they run, so that a submit waits for them. */
  #pending?: { check: Check; value: unknown };

  report(
    state: FormState | undefined,
    field: Field | undefined,
    { errors = null, pending, asyncValidator, value }: Partial<ControlState>,
  ): void {
    if (field !== this.#field) this.clear();
    this.#field = field;
    if (!state || !field) return;
    field.setFindings(this.#errorSource, findingsOf(errors, field));
    // A group is also pending for the checks of its controls, which have their own fields.
    const isChecking = pending && !!asyncValidator;
    if (!isChecking || value !== this.#pending?.value) this.#endPending();
    if (!isChecking || this.#pending) return;
    // This check never answers: it is aborted when Angular's status changes. So all that it can report is a timeout.
    const check = new Check(
      state.pendingChecks,
      field,
      () => new Promise(() => {}),
      (found) => field.setFindings(this.#timeoutSource, found),
    );
    this.#pending = { check, value };
    check.start();
  }

  clear(): void {
    this.#endPending();
    this.#field?.clearFindings(this.#errorSource);
  }

  #endPending(): void {
    this.#pending?.check.abort();
    this.#pending = undefined;
    this.#field?.clearFindings(this.#timeoutSource);
  }
}
