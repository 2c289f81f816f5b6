import { childOf, getAt, type Model } from '../model/access.js';
import { clone, hasParts, isEqual } from '../model/compare.js';
import { joinPath, lineage, parsePath, PATH_LIMITS } from '../model/path.js';
import type { Field } from './field.js';
import type { FormState } from './form-state.js';
import { fieldEdited } from './triggers.js';

/** Whether a path can spell this key, and would not take it for a list's index. */
const isPlainKey = (key: string): boolean => key !== '__proto__' && parsePath(`_.${key}`)[1] === key;

function isGroup(value: unknown): value is Model {
  if (!hasParts(value) || Object.getPrototypeOf(value) !== Object.prototype) return false;
  const keys = Object.keys(value);
  return keys.length > 0 && keys.every(isPlainKey);
}

/** Finds the new value for each path that differs. A list, and what one control holds, is one value. */
function findChanges({ fields }: FormState, present: Model, wanted: Model): Map<string, unknown> {
  const changes = new Map<string, unknown>();
  const seen = new Set<unknown>();
  function compareKeys(before: unknown, after: Model, parent: string): void {
    seen.add(after);
    for (const key of Object.keys({ ...(before as Model), ...after })) {
      const [old, value] = [childOf(before, key), childOf(after, key)];
      const path = joinPath(parent, key);
      if (key === '__proto__' || parsePath(key)[0] !== key || isEqual(old, value)) continue;
      const isOpen = !fields.get(path)?.binding && !seen.has(value) && parsePath(path).length < PATH_LIMITS.pathDepth;
      if (isOpen && isGroup(value) && (old == null || isGroup(old))) compareKeys(old, value, path);
      else changes.set(path, value);
    }
  }
  compareKeys(present, wanted, '');
  return changes;
}

/**
 * Makes a model the form's present values, as edits by a script, and leaves the initial ones. Only what differs from
 * the model that the form gives out is written, so a caret, half a date and what a hidden field holds all stay.
 */
export function assignValues(state: FormState, wanted: Model): void {
  const { values, fields, features } = state;
  state.sync();
  const present = state.model;
  const changes = findChanges(state, present, wanted);
  if (!changes.size) return;
  state.saved.noteEdit();
  const before = clone(values.current);
  const putIntoModel = (): void => changes.forEach((value, path) => values.replace(path, value));
  const fieldsBefore = new Map(fields.bound.map((field) => [field, field.value]));

  putIntoModel();
  for (const [path, value] of changes) features.notify('beforeFill', value, path);
  // Binding the rows that a list has just made or removed changes the working model.
  state.sync();
  putIntoModel();
  const affected = fields.bound.filter(({ path }) => lineage(path).some((step) => changes.has(step)));
  for (const { binding, path, disabled } of affected) {
    const value = getAt(wanted, path);
    const isKept = value === undefined ? disabled || getAt(present, path) === value : isEqual(value, binding!.read());
    if (!isKept) binding!.write(clone(value));
  }
  state.readControls(affected, { force: true });

  const edited = affected.filter((field) => fieldsBefore.has(field) && !isEqual(fieldsBefore.get(field), field.value));
  const changedPaths = [...changes.keys()].filter((path) => !isEqual(getAt(before, path), getAt(values.current, path)));
  noteAssigned(state, changedPaths, edited);
}

/** The features hear of the new values. The page does not, as it has set them itself. */
function noteAssigned(state: FormState, paths: string[], edited: Field[]): void {
  for (const path of paths) state.trackKey(path);
  state.runValidator(paths);
  const owners = paths.map((path) => state.fields.ensure(path));
  for (const field of new Set([...edited, ...owners])) {
    if (field.origin !== 'derived' || !isEqual(field.value, field.initial)) field.setOrigin('script');
    fieldEdited(state, field);
  }
  for (const field of owners) state.features.notify('valueChanged', field, 'script');
}
