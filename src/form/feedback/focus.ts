import type { Field } from '../../controller/field.js';
import { isVisible } from '../../element/visibility.js';
import type { ControlBinding } from '../binding/control-binding.js';
import { isHidden } from '../binding/control.js';
import type { FormScope } from '../binding/form-scope.js';

type Destination = Pick<ControlBinding, 'focusTarget' | 'container'>;

/** Where to go for a field's error: its control, the first one under its path, or a place that takes focus itself. */
export function destinationOf({ state, places }: FormScope, field: Field): Destination | undefined {
  const isShown = ({ binding }: Field): boolean => !!binding && !isHidden((binding as ControlBinding).controls[0]);
  const under = field.path && !field.binding ? state.fields.within(field.path).filter(isShown) : [field];
  const binding = under.find(({ binding, disabled }) => binding && !disabled)?.binding as ControlBinding | undefined;
  if (binding) return binding;
  const place = places.at(field.path).find((each) => 'takesFocusForError' in each);
  return place && { focusTarget: place };
}

function openDetailsAround(control: Element): void {
  const details = control.parentElement?.closest('details');
  if (!details) return;
  details.open = true;
  openDetailsAround(details);
}

/** Scrolls a field's label into view and focuses its control. Says whether the person is now there. */
export function focusField(scope: FormScope, field: Field): boolean {
  const destination = destinationOf(scope, field);
  if (!destination) return false;
  const { focusTarget: control, container } = destination;
  scope.state.features.notify('beforeFocus', field);
  openDetailsAround(control);
  // The error must be in the control's description by the time it is read out.
  container?.element.renderNow();
  control.focus({ preventScroll: true });
  // A hidden input takes no focus, but its field shows the message.
  const isShownByField = container && isHidden(control) && isVisible(container.element);
  if (!control.matches(':focus-within') && !isShownByField) return false;
  (container?.element ?? control.labels?.[0] ?? control).scrollIntoView({ block: 'nearest' });
  return true;
}

/** Focuses the first field with an error that can take focus. Says whether there was one. */
export function focusFirstError(scope: FormScope, fields: readonly Field[]): boolean {
  return fields.some((field) => {
    if (!field.errors.length) return false;
    // Focus that stays where it is tells nobody anything, so that one error is announced.
    if (destinationOf(scope, field)?.focusTarget.matches(':focus-within,[type=hidden]')) field.reveal();
    return focusField(scope, field);
  });
}
