import type { Description } from '../../../element/control-protocol.js';
import { setAttribute } from '../../../element/create.js';

/** Tells assistive technology whether a control is invalid and whether it is required, on its inner element. */
export function announceFieldState(
  host: Element & { required: boolean },
  control: Element,
  field: Description | undefined,
  looksInvalid: boolean,
): void {
  // In a field, "false" keeps the browser from announcing an error that is not shown yet.
  setAttribute(control, 'aria-invalid', looksInvalid || field ? `${looksInvalid}` : host.ariaInvalid);
  // ARIA has no required state for a plain group or a button.
  const isRequired = (field?.required || host.required) && !control.matches('[role=group],button:not([role])');
  setAttribute(control, 'aria-required', isRequired ? 'true' : host.ariaRequired);
}
