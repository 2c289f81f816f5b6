// What a form has on the page.
import type { FormController } from '../controller/form-controller.js';
import type { FieldState } from '../controller/public-feature.js';
import type { Field } from '../controller/field.js';
import { closest, matches, selectAll } from '../element/selecting.js';
import { ControlSearch } from '../form/binding/control-search.js';
import type { Control } from '../form/binding/control.js';
import type { FormScope } from '../form/binding/form-scope.js';
import { nameOf } from '../messages/field-name.js';
import { bindingOf, scopeOf } from './scope-of.js';

/** Every control and button that is shown in an element, also through slots and child components. */
export function controlsIn({ form }: FormScope, element: Element): Control[] {
  const search = new ControlSearch(form);
  search.enter(element);
  return [...search.controls.keys()];
}

export function fieldsOfControls({ grouping }: FormScope, controls: readonly Control[]): Field[] {
  return [...new Set(controls.flatMap((control) => grouping.bindingOf(control)?.field ?? []))];
}

/** The fields that have controls, in the order of the page: all of the form's, or those in one element. */
export function fieldsIn(form: FormController, element?: Element): readonly FieldState[] {
  const scope = scopeOf(form);
  scope.refresh();
  return element ? fieldsOfControls(scope, controlsIn(scope, element)) : scope.state.fields.bound;
}

/** The field at a path. A list or an object has one too, with no controls, and so has the whole form, at `''`. */
export function fieldAt(form: FormController, path: string): FieldState {
  return form.state.fields.ensure(path);
}

/** The controls that hold a field's value. A radio group has several. */
export function controlsOf(field: FieldState): readonly HTMLElement[] {
  return bindingOf(field)?.controls ?? [];
}

/** What messages call a field: its label, or else words made from its name. */
export function labelOf(field: FieldState): string {
  return nameOf(field.path, field as Field);
}

/** The form's own elements that match a selector, also in child components, without those of a form inside it. */
export function findInForm(form: FormController, selector: string): HTMLElement[] {
  const { element, visibleForm, shadowRoots, owner, members } = scopeOf(form);
  // Fields outside a <lumeo-form> share the page with whatever else is on it.
  if (!owner) return [...members].map((member) => member.element).filter((field) => matches(field, selector));
  const found = [element, visibleForm, ...shadowRoots].flatMap((tree) => selectAll<HTMLElement>(tree, selector));
  return [...new Set(found)].filter((each) => isInNoInnerForm(each, element));
}

export function isInNoInnerForm(element: Element, host: Element): boolean {
  const nearestForm = closest(element, 'lumeo-form:not([for])');
  return !nearestForm || nearestForm.contains(host);
}

/** The `<form>` underneath, as the last search for controls found it. */
export function nativeFormOf(form: FormController): HTMLFormElement | undefined {
  return scopeOf(form).form;
}
