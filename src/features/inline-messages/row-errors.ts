// Django renders a row's `non_field_errors` in that row. They are no field's, so they stay where they are.
import { nameOfControl } from '../../form/binding/control.js';
import { isRowName } from '../replies/django-errors.js';
import { subjectNamer } from '../replies/message-subject.js';
import { findAll } from '../replies/parse-page.js';
import { setCleared } from './slot-text.js';

const seen = new WeakSet<Element>();

/** Hides each rendered error about a whole row once that row is edited. */
export function clearRowErrorsOnEdit(form: Element): void {
  const lists = findAll(form, '.errorlist').filter((list) => !seen.has(list));
  if (!lists.length) return;
  const subjectOf = subjectNamer(form);
  const controls = findAll(form, '[name]');
  const names = controls.map(nameOfControl);
  for (const list of lists) {
    seen.add(list);
    const row = subjectOf(list) ?? '';
    if (!isRowName(row) || names.includes(row)) continue;
    // A row may be renamed as it moves, so its controls are remembered and not their names.
    for (const control of controls.filter((_, index) => names[index].startsWith(`${row}-`))) {
      control.addEventListener('input', () => setCleared(list, true));
    }
  }
}
