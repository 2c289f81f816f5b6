import type { FieldOptions } from '../../controller/binding.js';
import type { Field } from '../../controller/field.js';
import type { Finding } from '../../messages/finding.js';
import type { ControlBinding } from './control-binding.js';
import type { FormScope } from './form-scope.js';

/** Another framework's markup for rules and messages. It is a hook, so that a page without one does not load it. */
export interface Dialect {
  /** The controls have been searched for again. */
  scanned(scope: FormScope): void;
  /** Adds to what the author has set on the field. */
  options(binding: ControlBinding, own: FieldOptions): FieldOptions;
  /** Has the last word on a value, given the first rule of our own markup that it breaks. */
  check(binding: ControlBinding, value: unknown, found?: Finding): Finding | undefined;
  /** Shows or clears a field's error, and gives the element in which it shows. */
  show(scope: FormScope, field: Field): Element | null | undefined;
}

export let dialect: Dialect | undefined;

export function useDialect(given: Dialect): void {
  dialect = given;
}
