import type { AbstractControl } from '@angular/forms';
import { Check } from '../../controller/check.js';
import { ASYNC, VALIDATOR, type Field, type Source } from '../../controller/field.js';
import { findingsOf } from './angular-errors.js';

/** Files what one Angular control's validators say with a field, and takes it back when the field changes. */
export class Verdicts {
  readonly #errors: Source = { rank: VALIDATOR };
  readonly #unanswered: Source = { rank: ASYNC, isEager: true };
  #field?: Field;
  /** Stands for Angular's async validators while they run, so that a submit waits for them. */
  #wait?: { check: Check; value: unknown };

  file(field: Field | undefined, { errors, pending, asyncValidator, value }: AbstractControl): void {
    if (field !== this.#field) this.withdraw();
    this.#field = field;
    if (!field) return;
    field.file(this.#errors, findingsOf(errors, field));
    // A group is also pending for the checks of its controls, which have their own fields.
    const isAsking = pending && !!asyncValidator;
    if (!isAsking || value !== this.#wait?.value) this.#endWait();
    if (!isAsking || this.#wait) return;
    // Angular's answer arrives as its next status, so the check itself can only run out of time.
    const check = new Check(
      () => new Promise(() => {}),
      field,
      (found) => field.file(this.#unanswered, found),
    );
    this.#wait = { check, value };
    check.start();
  }

  withdraw(): void {
    this.#endWait();
    this.#field?.file(this.#errors);
  }

  #endWait(): void {
    this.#wait?.check.abort();
    this.#wait = undefined;
    this.#field?.file(this.#unanswered);
  }
}
