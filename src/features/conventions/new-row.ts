import { nameOfControl } from '../../form/binding/control.js';
import { applyRenames } from '../list/rows.js';
import { holdsValue, makeIdsUnique, nameContent, rootsOf, toRow } from '../list/stamp.js';
import { namedIn, type PostedNames } from './posted-names.js';
import { givePath, renamesForKey } from './rename.js';

/** What stands for the index in the template's names. Relative names have nothing. */
export function placeholderOf(names: PostedNames): string | undefined {
  const named = [...names.list.template!.content.querySelectorAll('[name]')];
  return named.map((element) => names.split(nameOfControl(element))?.key).find(Boolean);
}

/** Puts the names that are relative under the row's, and leaves those that are full. */
function completeNames(names: PostedNames, content: DocumentFragment, key: string): void {
  const { convention, prefix } = names;
  const inRow = (name: string): string =>
    names.split(name) || names.isBookkeeping(name) || convention.kindOfValue?.(prefix, name)
      ? name
      : names.fieldName(key, name);
  nameContent(content, inRow);
  for (const slot of content.querySelectorAll<HTMLElement>('[data-valmsg-for]')) {
    slot.dataset.valmsgFor = inRow(slot.dataset.valmsgFor!);
  }
  for (const control of namedIn(content)) {
    if (convention.kindOfValue?.(prefix, nameOfControl(control)) === 'name') control.value = inRow(control.value!);
  }
}

/** A copy of the list's template, which is posted under a key and has a path in the model. */
export function createServerRow(names: PostedNames, key: string, path: string): HTMLElement {
  const content = document.importNode(names.list.template!.content, true);
  const placeholder = placeholderOf(names);
  if (placeholder) applyRenames(renamesForKey(names, content, placeholder, key));
  completeNames(names, content, key);
  const rowId = names.convention.idOf(names.rowName(key));
  makeIdsUnique(content, (id) => id.includes(rowId));
  names.convention.complete?.(names, content, key);
  const row = toRow(path, content, { usesRoot: !rootsOf(content).some(holdsValue) });
  givePath(names, row, path);
  return row;
}
