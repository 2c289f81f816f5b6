// What must not be readable over a person's shoulder, or on a printout.
import { purposeOf } from '../../element/purpose.js';

/** Of a fixed length, which tells nothing about the secret. */
const MASK = '••••••••';

const SECRET_PURPOSE = /password|one-time-code|cc-csc/i;

const passwords = new WeakSet<Element>();

/** A page's own "show password" button changes the input's type, so a password is known by what it once was. */
export function notePassword(control: HTMLElement & { type?: string }): void {
  if (control.type === 'password') passwords.add(control);
}

/** What stands for a control's text, if that is a secret. */
export function maskOf(control: HTMLElement, text: string): string | undefined {
  const purpose = purposeOf(control);
  notePassword(control);
  if (passwords.has(control) || SECRET_PURPOSE.test(purpose)) return MASK;
  // The last digits are enough to tell one card from another.
  if (/cc-number/i.test(purpose)) return `${MASK} ${text.replace(/\D/g, '').slice(8).slice(-4)}`;
  return undefined;
}
