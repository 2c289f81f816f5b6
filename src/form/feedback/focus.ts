import type { Field } from '../../controller/field.js';
import { isVisible } from '../../element/visibility.js';
import type { ControlBinding } from '../binding/control-binding.js';
import { faceOf, isHidden, type Control } from '../binding/control.js';
import type { FormScope } from '../binding/form-scope.js';
import { MessageBoard, type Notice } from './message-board.js';

/** In pixels. A page's fixed bar may cover the screen's edge, and a label or a bubble needs room too. */
const EDGE = 120;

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

function scrollToBareControl(control: Control, notice?: Notice): void {
  const { top, bottom } = control.getBoundingClientRect();
  // A group's question is its legend.
  const isInGroup = control.matches('[type=radio],[type=checkbox],.govuk-date-input *');
  const legend = isInGroup ? control.closest('fieldset')?.querySelector('legend') : undefined;
  // At once, as each smooth scroll would cancel the one before. The last wins if they do not all fit.
  if (top < EDGE || bottom > innerHeight - EDGE) control.scrollIntoView({ block: 'center', behavior: 'instant' });
  for (const part of [legend, notice?.place, control.labels?.[0], control]) {
    part?.scrollIntoView({ block: 'nearest', behavior: 'instant' });
  }
}

/** Scrolls a field's label into view and focuses its control. Says whether the person is now there. */
export function focusField(scope: FormScope, field: Field): boolean {
  const destination = destinationOf(scope, field);
  if (!destination) return false;
  const { container } = destination;
  const control = faceOf(destination.focusTarget);
  scope.state.features.notify('beforeFocus', field);
  openDetailsAround(control);
  // The error must be in the control's description by the time it is read out.
  container?.element.renderNow();
  control.focus({ preventScroll: true });
  if (container) container.element.scrollIntoView({ block: 'nearest' });
  else scrollToBareControl(control, MessageBoard.of(scope)?.noticesOf(field)[0]);
  // A hidden input takes no focus, but its field shows the message.
  const isShownByField = !!container && isHidden(control) && isVisible(container.element);
  return control.matches(':focus-within') || isShownByField;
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
