// Chromium and WebKit file a form's saved values under its action and the names of its first two native controls, and hand
// out those of one name in order. Controls with a `form` attribute are left out. We set that attribute on the controls of
// a <lumeo-form> in a page's own form, but on the way back the browser may look at that form before we have done so.
// So as the page is left, stand-ins have the browser save the form's values for both ways of seeing it.
import { savedState } from '../../element/control-protocol.js';
import { create } from '../../element/create.js';
import { isFormAssociated, nameOfControl, type Control } from '../../form/binding/control.js';
import type { FormScope } from '../../form/binding/form-scope.js';
import type { RestorableControl } from './held-values.js';

/** What decides where the browser files a value, and whether it keeps it. */
const COPIED_ATTRIBUTES = ['name', 'type', 'autocomplete', 'multiple', 'value', 'min', 'max', 'step'];

const isNative = (control: Control): boolean => control.matches('input,select,textarea');
const kindOf = (control: Control): string => `${control.localName} ${control.type} ${nameOfControl(control)}`;

function signatureOf(controls: Control[]): string {
  return controls.filter(isNative).map(nameOfControl).filter(Boolean).slice(0, 2).join(' ');
}

function copyValue(from: Control, to: Control): void {
  if (from instanceof HTMLSelectElement) {
    to.append(...[...from].map(({ value, selected }) => new Option('', value, false, selected)));
  } else if (from.files) {
    to.files = from.files;
  } else if (/checkbox|radio/.test(from.type!)) {
    to.checked = from.checked;
  } else if (from.value !== from.defaultValue) {
    to.value = from.value;
  }
}

/** One of Lumeo's controls needs its options and settings to hold its state. */
function copyLumeoControl(control: RestorableControl): Control {
  const copy = control.cloneNode(true) as RestorableControl;
  for (const element of [copy, ...copy.querySelectorAll('[id]')]) element.removeAttribute('id');
  copy.removeAttribute('form');
  copy.formStateRestoreCallback!(control[savedState], 'restore');
  return copy;
}

function copyNativeControl(control: Control): Control {
  const standIn: Control = create(control.localName as 'input');
  // A hidden input counts by its name alone, and a script that looks for a token must find only the true one.
  const isBlank = control.type === 'hidden' || /passw(or)?d/i.test(kindOf(control) + control.autocomplete);
  for (const name of COPIED_ATTRIBUTES) {
    const value = control.getAttribute(name);
    if (value !== null && !(isBlank && name === 'value')) standIn.setAttribute(name, value);
  }
  if (!isBlank) copyValue(control, standIn);
  return standIn;
}

/** It is disabled, so it is neither posted nor checked. */
function createStandIn(control: Control): Control {
  const standIn = isNative(control) ? copyNativeControl(control) : copyLumeoControl(control);
  return Object.assign(standIn, { hidden: true, disabled: true });
}

/** `ours` has the `<lumeo-form>` of each control that is in one. Gives the stand-ins that it has put on the page. */
function addStandIns(form: HTMLFormElement, ours: Map<Control, Element>): Element[] {
  const controls = [...Element.prototype.querySelectorAll.call(form, '*')]
    .filter(isFormAssociated)
    .filter((control) => isNative(control) || (savedState in control && nameOfControl(control)))
    .filter((control) => ours.has(control) || !control.hasAttribute('form'));
  const theirs = controls.filter((control) => !ours.has(control));
  // Ours gets its value from the form's record. In its place goes that of the page's control whose turn it may take.
  const namesakeOf = (control: Control): Control | undefined => theirs.find((own) => kindOf(own) === kindOf(control));

  if (signatureOf(controls) !== signatureOf(theirs)) {
    const copy = create('form', { hidden: '' });
    for (const name of ['action', 'autocomplete']) {
      const value = Element.prototype.getAttribute.call(form, name);
      if (value !== null) copy.setAttribute(name, value);
    }
    const sources = controls.map((control) => (ours.has(control) && namesakeOf(control)) || control);
    copy.append(...sources.map(createStandIn));
    return [document.documentElement.appendChild(copy)];
  }
  return controls.flatMap((control) => {
    // A ticked radio button would untick the page's own.
    const namesake = ours.has(control) && control.type !== 'radio' && namesakeOf(control);
    if (!namesake || controls.indexOf(namesake) < controls.indexOf(control)) return [];
    // Inside our element, it would be taken for one of ours.
    return ours.get(control)!.insertAdjacentElement('afterend', createStandIn(namesake))!;
  });
}

/** For each of the page's forms that has one of these in it. Gives the stand-ins, to be removed if the page stays. */
export function keepHostForms(scopes: FormScope[]): Element[] {
  const oursByForm = new Map<HTMLFormElement, Map<Control, Element>>();
  for (const { element, owner, controls } of scopes) {
    const form = owner!.hasOwnForm && element.getRootNode() === document && element.closest('form');
    if (!form) continue;
    if (!oursByForm.has(form)) oursByForm.set(form, new Map());
    for (const control of controls) oursByForm.get(form)!.set(control, element);
  }
  return [...oursByForm].flatMap(([form, ours]) => addStandIns(form, ours));
}
