import { baseTagOf } from './subclasses.js';

/** A control's `autocomplete` tokens. An input for a code is one for a secret, whatever its attribute says. */
export function purposeOf(control: Element): string {
  return baseTagOf(control) === 'lumeo-otp-input' ? 'one-time-code' : (control.getAttribute('autocomplete') ?? '');
}
