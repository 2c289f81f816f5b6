// ASP.NET reads a posted number or date in the request's culture, so a German server takes 1.5 for 15. It makes an
// exception for each field that an `__Invariant` entry names. Razor writes those for its own inputs, and we for ours.
import { derivesValue, describeControl } from '../../element/control-protocol.js';
import { formMember, nameOfControl, type Control } from '../../form/binding/control.js';
import type { FormScope } from '../../form/binding/form-scope.js';
import { RAZOR_MARKS } from './razor-marks.js';

const INVARIANT = '__Invariant';
const INVARIANT_TYPES = /^(number|range|rating|date|time|month|week)/;

/** Other pages use `data-val` for a value of their own. Razor never writes it without a rule. */
function isRazorMark(element: Element): boolean {
  const hasNoRule = !element.getAttributeNames().some((name) => name.startsWith('data-val-'));
  return element.matches(RAZOR_MARKS) && !(element.hasAttribute('data-val') && hasNoRule);
}

function needsEntry(control: Control): boolean {
  if (derivesValue in control) return true;
  // A list with no convention gives its rows names that Razor never saw.
  const isOurs = describeControl in control || !!control.closest('lumeo-form-array:not([convention])');
  return isOurs && INVARIANT_TYPES.test(control.type!);
}

function addEntries(entries: FormData, controls: Control[]): void {
  const unmarked = new Set(entries.keys());
  for (const name of entries.getAll(INVARIANT)) unmarked.delete(name as string);
  for (const control of controls) {
    const name = nameOfControl(control);
    const names = control.type === 'date-range' ? [`${name}.start`, `${name}.end`] : [name];
    for (const each of names) if (unmarked.delete(each)) entries.append(INVARIANT, each);
  }
}

/** ASP.NET reads a query string in no culture. A form with no `method` may yet be posted by a script. */
function isOnlySentByGet(form: HTMLFormElement, controls: readonly Control[]): boolean {
  return form.matches('[method=get i]') && !controls.some((control) => control.hasAttribute('formmethod'));
}

function markEntries({ formData, target }: FormDataEvent, controls: readonly Control[], visibleForm: Element): void {
  const invariant = controls.filter(needsEntry);
  if (!invariant.length || isOnlySentByGet(target as HTMLFormElement, controls)) return;
  if ([...controls, ...visibleForm.querySelectorAll(RAZOR_MARKS)].some(isRazorMark)) addEntries(formData, invariant);
}

/** Adds the entries whenever a form's are gathered, whoever is sending them. */
export function markInvariantEntries(scope: FormScope, signal: AbortSignal): void {
  const onFormData = (event: FormDataEvent): void => {
    if (event.target !== scope.form) return;
    scope.refresh();
    markEntries(event, scope.controls, scope.visibleForm);
  };
  scope.form?.addEventListener('formdata', onFormData, { signal });
}

/** Our controls work in a form that is not wrapped, too. One that has none of them is left as it is. */
export function markEntriesOfPlainForm(event: Event): void {
  const form = event.target as HTMLFormElement;
  markEntries(event as FormDataEvent, [...formMember(form, 'elements')] as Control[], form);
}
