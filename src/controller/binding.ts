import type { Model } from '../model/access.js';
import type { Finding } from '../messages/finding.js';

export type ValidateOn = 'blur' | 'change' | 'submit';

export interface AsyncValidatorContext {
  /** Aborted by an edit, a reset, the field's removal or the time-out. */
  signal: AbortSignal;
  /** The form's values. The check runs again when one that it read changes. */
  model: Model;
  name: string;
}

/** Gives a message to refuse the value, or nothing to accept it. */
export type AsyncValidator<Value = never> = (
  value: Value,
  context: AsyncValidatorContext,
) => Promise<string | null | undefined | void> | string | null | undefined;

/** What the author has set for one field. */
export interface FieldOptions {
  validateOn?: ValidateOn;
  /** The path of another field whose value this one must equal. */
  sameAs?: string;
  asyncValidator?: AsyncValidator<unknown>;
  /** Says which values pass without the async check. */
  skipsCheck?: (value: unknown) => boolean;
  /** Its async checks pass unasked while its value is the loaded or saved one. */
  skipsUnchanged?: boolean;
  asyncValidateOn?: 'blur' | 'change';
  debounceMs?: number;
  timeoutMs?: number;
  asyncFailure?: 'block' | 'warn';
}

/** The controller's view of the controls that hold one value. State stays with it, whatever its path becomes. */
export interface Binding {
  /** Empty for a control without a name, which is checked but has no place in the model. */
  readonly path: string;
  readonly disabled: boolean;
  readonly label: string | undefined;
  readonly locale: string;
  readonly options: FieldOptions;
  /** A control holds text that it cannot make into a value, such as half a date. */
  readonly isUnreadable?: boolean;
  /** Work of a control's own that may yet change the value. */
  readonly pendingWork?: Promise<unknown>;
  read(): unknown;
  readDefault(): unknown;
  /** `undefined` brings back the default of the markup. */
  write(value: unknown): void;
  /** The first markup rule that the value breaks. */
  check(value: unknown): Finding | undefined;
  /** The field's state has changed. */
  update(): void;
}

/** Shared, as most fields of a long form have none. */
export const NO_OPTIONS: FieldOptions = {};
