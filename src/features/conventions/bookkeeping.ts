import { create } from '../../element/create.js';

export function createHidden(name: string, value: string): HTMLInputElement {
  return create('input', { type: 'hidden', name, value });
}

/** Writes a count or a place. */
export function writeBookkeeping(control: HTMLInputElement | null | undefined, value: string): void {
  if (!control || `${control.value}` === value) return;
  // After a reload, Firefox would restore the value to a page that has the server's rows again.
  control.setAttribute('autocomplete', 'off');
  // On Back it does so all the same, unless only the attribute was set.
  if (control.type === 'hidden') control.setAttribute('value', value);
  else control.value = value;
}
