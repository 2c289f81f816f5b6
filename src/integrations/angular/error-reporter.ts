import type { AbstractControl } from '@angular/forms';
import { Check } from '../../controller/check.js';
import type { Field } from '../../controller/field.js';
import { ASYNC, VALIDATOR, type FindingSource } from '../../controller/finding-source.js';
import type { FormState } from '../../controller/form-state.js';
import { findingsOf } from './angular-errors.js';

/** Reports what one Angular control's validators say to a field, and takes it back when the field changes. */
export class Verdicts {
  readonly #errors: FindingSource = { rank: VALIDATOR };
  readonly #unanswered: FindingSource = { rank: ASYNC, isEager: true };
  #field?: Field;
  /** Stands for Angular's async validators while they run, so that a submit waits for them. */
  #wait?: { check: Check; value: unknown };

  report(
    state: FormState | undefined,
    field: Field | undefined,
    { errors, pending, asyncValidator, value }: AbstractControl,
  ): void {
    if (field !== this.#field) this.withdraw();
    this.#field = field;
    if (!state || !field) return;
    field.setFindings(this.#errors, findingsOf(errors, field));
    // A group is also pending for the checks of its controls, which have their own fields.
    const isAsking = pending && !!asyncValidator;
    if (!isAsking || value !== this.#wait?.value) this.#endWait();
    if (!isAsking || this.#wait) return;
    // Angular's answer arrives as its next status, so the check itself can only run out of time.
    const check = new Check(
      state.checks,
      field,
      () => new Promise(() => {}),
      (found) => field.setFindings(this.#unanswered, found),
    );
    this.#wait = { check, value };
    check.start();
  }

  withdraw(): void {
    this.#endWait();
    this.#field?.clearFindings(this.#errors);
  }

  #endWait(): void {
    this.#wait?.check.abort();
    this.#wait = undefined;
    this.#field?.clearFindings(this.#unanswered);
  }
}
