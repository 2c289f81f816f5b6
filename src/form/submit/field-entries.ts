import type { Field } from '../../controller/field.js';
import type { ControlBinding } from '../binding/control-binding.js';
import { nameOfControl } from '../binding/control.js';
import type { FormScope } from '../binding/form-scope.js';
import { applyChanges, groupEntries, type EntryChanges } from './entries.js';

/** What some fields post in place of what their controls would. */
export type FieldEntries = Map<Field, string[]>;

function changesFor(replacements: FieldEntries, fields: readonly Field[], entries: FormData): EntryChanges {
  const fieldsByName = new Map<string, Field[]>();
  for (const field of fields) {
    const name = nameOfControl((field.binding as ControlBinding).controls[0]);
    if (!name || field.disabled) continue;
    if (!fieldsByName.has(name)) fieldsByName.set(name, []);
    fieldsByName.get(name)!.push(field);
  }
  const posted = groupEntries(entries);
  const changes: EntryChanges = new Map();
  for (const [name, namesakes] of fieldsByName) {
    if (!namesakes.some((field) => replacements.has(field))) continue;
    // Fields that share a name are the rows of a list, with an entry each.
    const values = namesakes.flatMap((field, row) => replacements.get(field) ?? posted.get(name)?.[row] ?? []);
    changes.set(name, values);
  }
  return changes;
}

/** Changes some fields' entries whenever the form's are gathered, whoever is sending them. */
export function replaceEntries(scope: FormScope, signal: AbortSignal, findReplacements: () => FieldEntries): void {
  const { form, state } = scope;
  const onFormData = ({ formData, target }: FormDataEvent): void => {
    if (target !== form) return;
    const replacements = findReplacements();
    if (replacements.size) applyChanges(formData, changesFor(replacements, state.fields.bound, formData));
  };
  // Not capturing, as that is when the entries of controls in other shadow roots are added.
  form?.addEventListener('formdata', onFormData, { signal });
}
