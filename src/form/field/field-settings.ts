import { NO_OPTIONS, type AsyncValidator, type FieldOptions, type ValidateOn } from '../../controller/binding.js';
import { keyword, readMilliseconds } from '../../element/mistakes.js';
import { toPath } from '../../model/path.js';
import type { FieldElement } from '../binding/field-container.js';

/** A field element with all of its settings. `LumeoFormField` says what each means. */
export interface FieldSettings extends FieldElement {
  label?: string;
  helpText?: string;
  orientation?: string;
  labelWidth?: string;
  error?: string;
  serverError?: string;
  sameAs?: string;
  validateOn?: ValidateOn;
  asyncValidator?: AsyncValidator;
  asyncValidateOn?: string;
  asyncValidationDebounceMs?: number;
  asyncValidationTimeoutMs?: number;
  asyncFailure?: string;
  asyncSkipUnchanged?: boolean;
}

export function readValidateOn(element: HTMLElement & { validateOn?: string }): ValidateOn | undefined {
  return keyword(element, 'validate-on', element.validateOn, ['blur', 'change', 'submit']);
}

/** Reads the settings that the controller needs, and reports those that mean nothing. */
export function readOptions(field: FieldSettings): FieldOptions {
  const options = {
    validateOn: readValidateOn(field),
    sameAs: field.sameAs && toPath(field.sameAs),
    asyncValidator: field.asyncValidator as AsyncValidator<unknown> | undefined,
    asyncValidateOn: keyword(field, 'async-validate-on', field.asyncValidateOn, ['blur', 'change']),
    asyncFailure: keyword(field, 'async-failure', field.asyncFailure, ['block', 'warn']),
    skipsUnchanged: field.asyncSkipUnchanged,
    debounceMs: readMilliseconds(field, 'async-validation-debounce-ms', field.asyncValidationDebounceMs),
    timeoutMs: readMilliseconds(field, 'async-validation-timeout-ms', field.asyncValidationTimeoutMs),
  };
  return Object.values(options).every((value) => value === undefined || value === false) ? NO_OPTIONS : options;
}
