import { getAt } from '../../model/access.js';
import type { PostedNames } from './posted-names.js';

/**
 * A form that came before the list or its convention has read the rows under their posted names. This has it read them
 * again as a list, and gives them the model that it has been given meanwhile. Says whether that was needed.
 */
export function rebind(names: PostedNames): boolean {
  const { list } = names;
  const { link } = list;
  if (!link?.scope.controls.some((control) => names.keyOf(control))) return false;
  const { scope, path } = link;
  const { state } = scope;
  const { values, fields } = state;
  const given = getAt(values.initial, path);
  const isGiven = Array.isArray(given);
  scope.refresh();
  values.set(path, isGiven ? given : []);
  list.fit(given);
  scope.refresh();
  values.set(path, isGiven ? given : []);
  for (const field of isGiven ? fields.within(path) : []) {
    const { binding } = field;
    if (!binding || field.isDirty) continue;
    binding.write(getAt(values.initial, field.path));
    field.setInitial(binding.read());
  }
  state.readControls(fields.within(path), { force: true });
  state.runValidator();
  return true;
}
