// Signal forms are known here by their shape alone, as Angular 19 and 20 have no module to import them from.
import type { AbstractControl, NgControl, ValidationErrors } from '@angular/forms';

export interface SignalError {
  readonly kind: string;
  readonly fieldTree: SignalField;
}

export type SignalField = () => {
  name(): string;
  value(): unknown;
  errorSummary(): readonly SignalError[];
  formFieldBindings(): readonly unknown[];
  pending(): boolean;
  touched(): boolean;
  dirty(): boolean;
  readonly(): boolean;
};

/** What is read of an Angular control, in either kind of form. */
export type ControlState = Pick<
  AbstractControl,
  'value' | 'errors' | 'pending' | 'asyncValidator' | 'touched' | 'pristine'
>;

/** Angular starts each name with that of its form, which is `ng.form0` or the like unless the app has chosen one. */
const FORM_NAME = /^(.*?\.form\d+|[^.]*)(\.|$)/;

/** Gives nothing for a row that has left its list and is still on the page, as any question about it throws. */
export function pathOf(field: SignalField): string | undefined {
  try {
    return field().name().replace(FORM_NAME, '');
  } catch {
    return undefined;
  }
}

export function errorsByKind(errors: readonly SignalError[]): ValidationErrors {
  return Object.fromEntries(errors.map((error) => [error.kind, error]));
}

/** A field of a signal form, as a control of a reactive form. */
export class SignalControl implements ControlState {
  /** A field is pending only for its own checks, or those of the parts of its one value. */
  readonly asyncValidator = (): never => undefined as never;
  readonly #field: SignalField;
  #errors?: { list: readonly SignalError[]; byKind: ValidationErrors };

  constructor(field: SignalField) {
    this.#field = field;
  }

  /** `[formField]` provides an `NgControl` that has the field, and little else of what a control has. */
  static behind(directive: NgControl | null): SignalControl | undefined {
    const { field } = (directive ?? {}) as { field?: SignalField };
    return typeof field === 'function' ? new SignalControl(field) : undefined;
  }

  get path(): string | undefined {
    return pathOf(this.#field);
  }

  get value(): unknown {
    return this.#field().value();
  }

  /** The same object until the errors change. Those of the parts of its value count, as these have no control. */
  get errors(): ValidationErrors {
    const list = this.#field().errorSummary();
    if (list !== this.#errors?.list) this.#errors = { list, byKind: errorsByKind(list) };
    return this.#errors.byKind;
  }

  get pending(): boolean {
    return this.#field().pending();
  }

  get touched(): boolean {
    return this.#field().touched();
  }

  get pristine(): boolean {
    return !this.#field().dirty();
  }

  get readOnly(): boolean {
    return this.#field().readonly();
  }
}
