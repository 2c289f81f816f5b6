// Tells the hidden forms that we make, and copies of them, from the author's.
import { isOldId, isOwnId, mayBeOldId } from '../../element/own-ids.js';
import { matches } from '../../element/selecting.js';

export const FORM_ELEMENTS = 'lumeo-form,lumeo-auto-form';

/** How version 0.1 left its form, and where: in its element, or after the page's form around that. */
const OLD_FORM = `:is(:is(${FORM_ELEMENTS})>*,form:has(${FORM_ELEMENTS})~*)[hidden][novalidate]:empty`;

/** Controls still name such a form once it has been removed. */
const oldIds = new Set<string>();

export function isOwnForm(form: Element): boolean {
  const id = form.getAttribute('id') ?? '';
  if (mayBeOldId('form', id) && matches(form, OLD_FORM)) oldIds.add(id);
  return isOwnId('form', id) || oldIds.has(id);
}

/** Whether the id in a control's `form` attribute is one that we put there. */
export function namesOwnForm(control: Element, id: string): boolean {
  if (isOwnId('form', id) || oldIds.has(id)) return true;
  const form = (control.getRootNode() as Document).getElementById?.(id);
  return form ? isOwnForm(form) : isOldId('form', id);
}
