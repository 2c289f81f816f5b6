import type { Field } from '../../controller/field.js';
import { isVisible } from '../../element/visibility.js';
import type { ControlBinding } from '../binding/control-binding.js';
import { isCheckable, isHidden, type Control } from '../binding/control.js';
import { isGroup } from '../field/field-frame.js';
import { FieldView } from '../field/field-view.js';
import type { FormScope } from '../binding/form-scope.js';

type Destination = Pick<ControlBinding, 'focusTarget' | 'view'>;

/** Where to go for a field's error: its control, the first one in a group or list, or a list that has no rows. */
export function bindingToMend(field: Field): Destination | undefined {
  const candidates = field.binding || field.path ? field.form.within(field.path, field) : [];
  const list = [...((field.form.host as FormScope).places.get(field.path) ?? [])].find((place) => 'rows' in place);
  const found = candidates.find(({ binding, disabled }) => binding && !disabled)?.binding as ControlBinding | undefined;
  return found ?? (list && { focusTarget: list });
}

/** Scrolls a control's label into view and focuses the control. Says whether the person is now there. */
export function focusBinding({ focusTarget: control, view }: Destination): boolean {
  for (let box = control.closest('details'); box; box = box.parentElement?.closest('details') ?? null) box.open = true;
  // The error must be in the control's description by the time it is read out.
  view?.element.renderNow();
  control.focus({ preventScroll: true });
  // A hidden input takes no focus, but its field shows the message.
  if (!control.matches(':focus-within') && !(view && isHidden(control) && isVisible(view.element))) return false;
  (view?.element ?? control.labels?.[0] ?? control).scrollIntoView({ block: 'nearest' });
  return true;
}

/** Focuses the first field with an error that can take focus. Says whether there was one. */
export function focusFirstError(fields: readonly Field[]): boolean {
  return fields.some((field) => {
    const binding = field.errors.length ? bindingToMend(field) : undefined;
    // Focus that stays where it is tells nobody anything, so that one error is announced.
    if (binding?.focusTarget.matches(':focus-within,[type=hidden]')) field.reveal();
    return binding && focusBinding(binding);
  });
}

/** Does for a click on a field's label what a `<label>` does. */
export function activateLabel(event: Event): void {
  const path = event.composedPath() as Element[];
  const depth = path.findIndex((node) => FieldView.of(node));
  const view = FieldView.of(path[depth]);
  const isOwnAction = path.slice(0, depth).some((node) => node.matches?.('a[href],button,input,select,textarea,label'));
  const control: Control | undefined = view?.focusTarget;
  if (!control || isOwnAction || event.defaultPrevented) return;
  control.focus();
  if (!isGroup(view!.controls.filter((each) => !isHidden(each))) && (isCheckable(control) || control.files))
    control.click();
}
