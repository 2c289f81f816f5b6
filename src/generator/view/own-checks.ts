// For generated controls that hold something the schema never sees, such as a key or text that is not yet JSON.
import type { ControlBinding } from '../../form/binding/control-binding.js';
import type { Finding } from '../../messages/finding.js';

/** Gives the error in a language, or nothing if all is well. */
type OwnCheck = (locale: string, label?: string) => string | undefined;

const checks = new WeakMap<Element, OwnCheck>();

export function setOwnCheck(control: Element, check: OwnCheck): void {
  checks.set(control, check);
}

/** The form's `checkValue` hook. */
export function runOwnCheck(found: Finding | undefined, binding: ControlBinding): Finding | undefined {
  const check = checks.get(binding.controls[0]);
  if (!check?.(binding.locale)) return found;
  return { path: binding.path, message: ({ locale }) => check(locale, binding.label) ?? '' };
}
