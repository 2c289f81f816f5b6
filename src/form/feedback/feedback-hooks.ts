import type { Field } from '../../controller/field.js';

/** The hooks around showing a form's errors. */
export interface FeedbackHooks {
  /** Shows or clears a field's error in the page's own markup, and gives the element in which it can be seen. */
  showMessage?(field: Field): Element | null | undefined;
  /** Whether `showMessage` will show a field's error beside its control. In a long form, that call may then wait. */
  showsBeside?(field: Field): boolean;
  /** An error has no place near its control. */
  errorUnplaced?(): void;
}
