// Giving fields their values, and asking where their values came from.
import type { Field } from '../controller/field.js';
import type { FormController } from '../controller/form-controller.js';
import type { FieldState, ValueOrigin } from '../controller/public-feature.js';
import { writeValue as writeToState } from '../controller/write-value.js';
import { isRevisit } from '../element/revisit.js';
import { getAt } from '../model/access.js';
import { clone } from '../model/compare.js';
import { toPath } from '../model/path.js';
import { bindingOf } from './scope-of.js';

/**
 * Sets a field, an object or list of fields, or a key without a control. The initial values stay as they are.
 * Only a value from a `person` or a `script` counts as an edit, which may show an error.
 */
export function writeValue(form: FormController, name: string, value: unknown, origin: ValueOrigin): void {
  writeToState(form.state, toPath(name), value, origin);
}

/** Tells the features, and the page by `lumeo-change`, of a value that has changed in silence, as in a reset. */
export function announceValue({ state }: FormController, name: string, origin: ValueOrigin): void {
  state.announceChange(state.fields.ensure(toPath(name)), origin);
}

/** A copy of what a reset would give a field. For a path without a control, such as `''`, it is the loaded model's. */
export function initialValueAt({ state }: FormController, path: string): unknown {
  const field = state.fields.get(path);
  return clone(field?.binding ? field.initial : getAt(state.values.initial, path));
}

/** Whether the person has changed a field since it was loaded. For a feature that arrives after they have begun. */
export function wasEdited(field: FieldState): boolean {
  const { edited, origin, touched } = field as Field;
  if (!edited || origin !== 'person') return false;
  const wasVisited = touched || !!bindingOf(field)?.controls.some((control) => control.matches(':focus-within'));
  // What the browser restores after Back or a reload is taken for an edit too.
  return wasVisited || !isRevisit();
}
