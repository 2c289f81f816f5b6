// Turbo's Back button shows a clone of the page. A native control's clone keeps what was typed; a custom one's does not.
import { purposeOf } from '../../element/purpose.js';
import { isPrivate } from '../../features/drafts/private-fields.js';
import type { ControlBinding } from '../../form/binding/control-binding.js';
import type { FormScope } from '../../form/binding/form-scope.js';

const SAVED_VALUE = 'data-lumeo-draft';

/** A page may show a password by making its box one for text, so each must be known before then. */
export function notePasswords({ grouping }: FormScope): void {
  for (const { field } of grouping.bindings) if (field) isPrivate(field);
}

function maySave({ controls: [control], field }: ControlBinding, form?: HTMLFormElement): boolean {
  // A clone has no shadow roots.
  const isCloned = control.localName.includes('-') && control.getRootNode() === document;
  // A control that is slotted into a form has no `form` of its own to ask.
  const isOff = !purposeOf(control) && form?.getAttribute('autocomplete')?.toLowerCase() === 'off';
  return isCloned && !isOff && control.type !== 'file' && !!field && !isPrivate(field);
}

export function saveValues({ grouping, form }: FormScope): void {
  const saved = grouping.bindings.filter((binding) => maySave(binding, form));
  const controls = saved.map(({ controls: [control] }) => control);
  saved.forEach((binding, index) =>
    controls[index].setAttribute(SAVED_VALUE, JSON.stringify(binding.readShown() ?? null)),
  );
  // Turbo clones the page in the next task. A control that stays, as beside a frame, must not get this value back later.
  setTimeout(() => setTimeout(() => controls.forEach((control) => control.removeAttribute(SAVED_VALUE))));
}

export function restoreValue(binding: ControlBinding): void {
  const [control] = binding.controls;
  const saved = control.getAttribute(SAVED_VALUE);
  control.removeAttribute(SAVED_VALUE);
  if (saved) binding.write(JSON.parse(saved));
}
