import { announceValue, fieldsIn, findInForm, peekModel, type FormController } from '../../extend/index.js';
import { getAt } from '../../model/access.js';
import { isEqual } from '../../model/compare.js';
import { toPath } from '../../model/path.js';

/**
 * Resets a form, and fires `lumeo-change` for each value and list that this changes.
 * The page has not asked for this reset, so a framework's state would otherwise keep the draft's values.
 */
export function resetAloud(form: FormController): void {
  const before = form.model;
  form.reset();
  const lists = findInForm(form, 'lumeo-form-array[name]').map((list) => toPath(list.getAttribute('name')!));
  const paths = [...lists, ...fieldsIn(form).map(({ path }) => path)];
  const changed = paths.filter((path) => path && !isEqual(getAt(before, path), getAt(peekModel(form), path)));
  for (const path of changed) announceValue(form, path, 'draft');
}
