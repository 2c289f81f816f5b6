// A stored row that is removed leaves the page, so that nothing checks, shows or counts it. A stand-in posts for it.
import { create, setAttribute } from '../../element/create.js';
import { followExclusion } from '../../extend/excluded-controls.js';
import { appendToRow } from '../list/stamp.js';
import { createHidden } from './bookkeeping.js';
import { namedIn, type PostedNames } from './posted-names.js';

export const STAND_IN = 'data-lumeo-removed';

/** What a row that is off the page would post. */
function entriesOf(row: Element): FormData {
  // Firefox heeds a custom element's `form` attribute even off the page.
  const pointers = [...row.querySelectorAll('[form]')].map(
    (control) => [control, control.getAttribute('form')!] as const,
  );
  for (const [control] of pointers) control.removeAttribute('form');
  const form = create('form', {}, row);
  // A condition may have disabled its controls. That is for the stand-in's to be, for as long as it lasts.
  namedIn(row).forEach(followExclusion);
  const entries = new FormData(form);
  row.remove();
  for (const [control, id] of pointers) control.setAttribute('form', id);
  return entries;
}

function createEntry([name, value]: [string, FormDataEntryValue]): HTMLInputElement {
  // No file is uploaded for a record that is to go.
  return typeof value === 'string' ? createHidden(name, value) : create('input', { type: 'file', name });
}

/** Whether the server has rendered a row as one to delete. Of several entries with a name, the last counts. */
export function isMarkedForDeletion(names: PostedNames, key: string): boolean {
  const { deletion } = names.convention;
  const controls = names.fieldIn(names.form, key, deletion?.field);
  const posted = controls.findLast((control) => control.type !== 'checkbox' || control.defaultChecked);
  return !!posted && deletion!.isOn(posted.getAttribute('value') ?? (posted.type === 'checkbox' ? 'on' : ''));
}

/** Replaces a row with hidden inputs that post the same, and a request to delete it if that is given. */
export function replaceWithStandIn(row: HTMLElement, request?: [name: string, value: string]): HTMLElement {
  const standIn = document.createElement(row.localName);
  standIn.hidden = true;
  standIn.toggleAttribute(STAND_IN);
  // Serialised, an input survives in a table only inside a cell.
  if (row.localName === 'tr') standIn.append(create('td'));
  if (row.localName === 'tbody') standIn.append(create('tr', {}, create('td')));
  const formId = row.querySelector('[form]')?.getAttribute('form');
  row.replaceWith(standIn);
  const entries = entriesOf(row);
  if (request) entries.set(...request);
  const inputs = [...entries].map(createEntry);
  for (const input of inputs) setAttribute(input, 'form', formId);
  appendToRow(standIn, ...inputs);
  return standIn;
}
