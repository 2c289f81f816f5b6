// What a draft never holds.
import { purposeOf } from '../../element/purpose.js';
import { baseTagOf } from '../../element/subclasses.js';
import { controlsOf, type FieldState } from '../../extend/index.js';

export type Control = HTMLElement & Partial<Omit<HTMLInputElement, keyof HTMLElement>>;

const PASSWORD = /passw(or)?d/i;
const PRIVATE_AUTOCOMPLETE = /(^|\s)(off|cc-\S+|one-time-code)(\s|$)/i;

/** A page shows a password by making its box one for text. */
const passwords = new WeakSet<FieldState>();

function isMarkedNoDraft(element?: Element): boolean {
  if (!element) return false;
  return !!element.closest('[data-no-draft]') || isMarkedNoDraft((element.getRootNode() as ShadowRoot).host);
}

/** As in HTML, a control without an `autocomplete` of its own has that of its form. */
function autocompleteOf(control: Control): string {
  return purposeOf(control) || control.form?.getAttribute('autocomplete') || '';
}

export function isHiddenInput(field: FieldState): boolean {
  return controlsOf(field).some(({ type }: Control) => type === 'hidden');
}

/** Ask this of every field after each search, so that a password is known before it is shown. */
export function isPrivate(field: FieldState): boolean {
  const controls: readonly Control[] = controlsOf(field);
  const looksLikePassword = (control: Control): boolean =>
    PASSWORD.test(`${control.type} ${autocompleteOf(control)} ${control.type === 'text' && field.path}`);
  if (controls.some(looksLikePassword)) passwords.add(field);
  return (
    passwords.has(field) ||
    controls.some(
      (control) =>
        control.files ||
        baseTagOf(control) === 'lumeo-output' ||
        PRIVATE_AUTOCOMPLETE.test(autocompleteOf(control)) ||
        isMarkedNoDraft(control),
    )
  );
}

export function isLeftOut(field: FieldState): boolean {
  return !field.path || isHiddenInput(field) || isPrivate(field);
}
