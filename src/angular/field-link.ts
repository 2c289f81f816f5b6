import type { AbstractControl } from '@angular/forms';
import { ContextEvent } from '@lit/context';
import { Check } from '../controller/check.js';
import { ASYNC, VALIDATOR, type Field, type Source } from '../controller/field.js';
import { fieldContext } from '../element/context.js';
import type { Control } from '../form/control.js';
import type { FieldView } from '../form/field-view.js';
import { findingsOf } from './angular-errors.js';

const angularSource: Source = { rank: VALIDATOR };
const unansweredSource: Source = { rank: ASYNC, isEager: true };

/** Gives the field around a control the verdicts of that control's Angular validators. */
export class FieldLink {
  readonly #element: Control;
  readonly #onFieldChange: () => void;
  #view?: FieldView;
  #unsubscribe?: () => void;
  #field?: Field;
  /** Stands for Angular's async validators while they run, so that a submit waits for them. */
  #wait?: { check: Check; value: unknown };

  constructor(element: Control, onFieldChange: () => void) {
    this.#element = element;
    this.#onFieldChange = onFieldChange;
  }

  show({ errors, pending, touched, value }: AbstractControl): void {
    const field = this.#findField();
    if (!field) return;
    field.file(angularSource, findingsOf(errors, field));
    if (!pending || value !== this.#wait?.value) this.#endWait();
    if (pending && !this.#wait) {
      // Angular's answer arrives as its next status, so the check itself can only run out of time.
      const check = new Check(
        () => new Promise(() => {}),
        field,
        (found) => field.file(unansweredSource, found),
      );
      this.#wait = { check, value };
      check.start();
    }
    // While someone types, the field's own rule holds: a mended value is not judged again until they leave.
    if (touched && !field.revealed && !this.#element.matches(':focus-within')) field.reveal();
  }

  /** Takes the control's value as the initial one, with nothing shown. */
  startAfresh(): void {
    const field = this.#findField();
    if (!field) return;
    field.form.sync([field]);
    field.initial = field.value;
    field.revealed = field.touched = field.edited = field.marked = false;
    field.changed();
  }

  /** Has the field read a value that came without an event. */
  reread(): void {
    const field = this.#findField();
    field?.form.sync([field]);
  }

  end(): void {
    this.#unsubscribe?.();
    this.#leaveField();
  }

  #findField(): Field | undefined {
    const element = this.#element;
    if (!this.#view?.element.contains(element)) {
      this.#unsubscribe?.();
      this.#view = undefined;
      element.dispatchEvent(new ContextEvent(fieldContext, element, (view) => (this.#view = view as FieldView)));
      this.#unsubscribe = (this.#view as FieldView | undefined)?.subscribe(this.#onFieldChange);
    }
    const scope = this.#view?.scope;
    scope?.refresh();
    const field = scope?.grouping.bindingOf(element)?.field;
    if (field !== this.#field) this.#leaveField();
    return (this.#field = field);
  }

  #leaveField(): void {
    this.#endWait();
    this.#field?.file(angularSource);
  }

  #endWait(): void {
    this.#wait?.check.abort();
    this.#wait = undefined;
    this.#field?.file(unansweredSource);
  }
}
