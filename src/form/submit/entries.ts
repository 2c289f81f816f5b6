import { hasTag } from '../../element/any-window.js';
import { isEqual } from '../../model/compare.js';
import type { SubmitSource } from './settings.js';

/** By name, the values that take the place of a form's entries. An empty list takes the name out. */
export type EntryChanges = Map<string, FormDataEntryValue[]>;

/** The entries that the browser would send now. */
export function gatherEntries({ form, submitter }: SubmitSource): FormData {
  const isNative = hasTag(submitter, 'button') || hasTag(submitter, 'input');
  // A listener may have taken the button out of the form.
  return new FormData(form, isNative && submitter.form === form ? submitter : null);
}

/** Files cannot be compared as objects: each `FormData` has its own, and dates the empty one that stands for no file. */
function comparable(value: FormDataEntryValue): unknown {
  return typeof value === 'string' ? value : value.name && [value.name, value.size, value.lastModified];
}

/** Text that is the same for the same entries. */
export function fingerprintOf(entries: FormData): string {
  return JSON.stringify([...entries].map(([name, value]) => [name, comparable(value)]));
}

/** The entries as they are now, by name. */
export function groupEntries(entries: FormData): EntryChanges {
  const groups: EntryChanges = new Map();
  for (const [name, value] of entries) {
    if (!groups.has(name)) groups.set(name, []);
    groups.get(name)!.push(value);
  }
  return groups;
}

export function changesSince(before: EntryChanges, entries: FormData): EntryChanges {
  const after = groupEntries(entries);
  const changes: EntryChanges = new Map();
  for (const name of [...before.keys(), ...after.keys()]) {
    const values = after.get(name) ?? [];
    if (!isEqual(before.get(name)?.map(comparable), values.map(comparable))) changes.set(name, values);
  }
  return changes;
}

export function applyChanges(entries: FormData, changes: EntryChanges): void {
  for (const [name, [first, ...others]] of changes) {
    // Setting keeps the entry's place.
    if (first === undefined) entries.delete(name);
    else entries.set(name, first);
    for (const value of others) entries.append(name, value);
  }
}
