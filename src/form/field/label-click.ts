import { isCheckable, isGroup, isHidden } from '../binding/control.js';
import { FieldView } from './field-view.js';

/** A click on one of these inside a label is for that element, and not for the label's control. */
const INTERACTIVE = 'a[href],button,input,select,textarea,label';

/** Does for a click on a field's label what a `<label>` does. */
export function activateLabel(event: Event): void {
  const path = event.composedPath() as Element[];
  const depth = path.findIndex((node) => FieldView.of(node));
  const view = FieldView.of(path[depth]);
  const control = view?.focusTarget;
  const isOnInteractive = path.slice(0, depth).some((node) => node.matches?.(INTERACTIVE));
  if (!control || isOnInteractive || event.defaultPrevented) return;
  control.focus();
  const namesOneControl = !isGroup(view.controls.filter((each) => !isHidden(each)));
  if (namesOneControl && (isCheckable(control) || control.files)) control.click();
}
