import { getAt } from '../model/access.js';
import { clone, isEqual } from '../model/compare.js';
import type { Field } from './field.js';
import type { FormState } from './form-state.js';
import type { ValueOrigin } from './public-feature.js';
import { fieldEdited } from './triggers.js';

/** The fields at and under a path, with their controls freshly read. */
export function syncedFields(state: FormState, path: string): Field[] {
  state.host?.refresh();
  const fields = state.fields.within(state.fields.ensureOwner(path).path);
  state.sync(fields);
  return fields;
}

/** Sets a field, an object or list of fields, or a key without a control. The initial values stay as they are. */
export function writeValue(state: FormState, path: string, value: unknown, origin: ValueOrigin): void {
  const { values } = state;
  syncedFields(state, path);
  // The path may name a part of one control's value, such as `tags[1]`.
  const ownerPath = state.fields.ownerPathOf(path);
  const before = clone(getAt(values.current, ownerPath));
  if (origin !== 'derived' && !isEqual(value, getAt(values.current, path))) state.saved.noteEdit();
  values.set(path, value);
  const wanted = clone(getAt(values.current, ownerPath));
  state.features.notify('beforeFill', wanted, ownerPath);
  const fields = syncedFields(state, ownerPath);
  values.set(ownerPath, wanted);
  for (const field of fields) field.binding?.write(getAt(values.current, field.path));
  state.readControls(fields, { force: true });
  if (!isEqual(before, getAt(values.current, ownerPath))) noteNewValue(state, ownerPath, origin);
  // A write to a disabled control's path may have made the list around it, which a feature is keeping out.
  else state.features.notify('beforeValidate', []);
}

/** Checks a value that has changed, and tells of it. Only what a person or a script does counts as an edit. */
export function noteNewValue(state: FormState, path: string, origin: ValueOrigin): void {
  const fields = syncedFields(state, path);
  const ownerPath = state.fields.ownerPathOf(path);
  state.trackKey(ownerPath);
  state.runValidator([ownerPath]);
  for (const field of fields) {
    field.setOrigin(origin);
    if (origin === 'person' || origin === 'script') fieldEdited(state, field);
  }
  state.announceChange(state.fields.ensure(ownerPath), origin);
}
