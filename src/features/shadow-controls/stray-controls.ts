import { hasTag, isFile } from '../../element/any-window.js';
import { STAND_IN } from '../../element/control-protocol.js';
import { isComposing } from '../../element/is-composing.js';
import { keyOf } from '../../element/option-key.js';
import { baseTagOf } from '../../element/subclasses.js';
import { readSingle } from '../../form/binding/control-values.js';
import {
  formMember,
  isButton,
  isCheckable,
  isDisabled,
  isSubmitButton,
  nameOfControl,
  type Control,
} from '../../form/binding/control.js';
import type { FormScope } from '../../form/binding/form-scope.js';
import { prepareSubmit } from '../../form/submit/submitter.js';

/** What a control would add to its form's data. */
function entryValues(control: Control): (string | File)[] {
  if (isDisabled(control)) return [];
  if (isCheckable(control)) return control.checked ? [control.value ?? 'on'] : [];
  const value = readSingle(control);
  if (value === null && baseTagOf(control).endsWith('radio-group')) return [];
  const items = Array.isArray(value) ? value : [control.value];
  return items.map((item) => (isFile(item) ? item : keyOf(item, control)));
}

function submitsOnEnter(target: EventTarget): boolean {
  return hasTag(target, 'input') && !isButton(target) && target.type !== 'file';
}

/**
 * Form ownership does not cross a shadow root. For the controls beyond one, this does what the browser does for the
 * others: it sends their values, and submits on Enter or on a click.
 */
export function adoptStrayControls(scope: FormScope, form: HTMLFormElement, signal: AbortSignal): void {
  const currentControls = (): readonly Control[] => {
    scope.refresh();
    return scope.controls;
  };
  const isStray = (control: Control): boolean =>
    control.form === undefined ? control.getRootNode() !== form.getRootNode() : !control.form;
  const controlAt = (event: Event): Control | undefined => {
    const path = event.composedPath();
    return event.defaultPrevented ? undefined : currentControls().find((control) => path.includes(control));
  };

  const onFormData = ({ formData, target }: FormDataEvent): void => {
    if (target !== form) return;
    for (const control of currentControls()) {
      const name = nameOfControl(control);
      if (!name || isButton(control) || !isStray(control)) continue;
      for (const value of entryValues(control)) formData.append(name, value);
    }
  };

  const onClick = (event: Event): void => {
    const button = controlAt(event);
    if (!button || !isStray(button) || isDisabled(button)) return;
    if (isSubmitButton(button)) prepareSubmit(form, button)();
    else if (button.type === 'reset') formMember(form, 'reset')();
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || isComposing(event)) return;
    const control = submitsOnEnter(event.composedPath()[0]) && controlAt(event);
    if (!control) return;
    const button = currentControls().find((each) => isSubmitButton(each) && !each.hasAttribute(STAND_IN));
    if (!isStray(control) && !(button && isStray(button))) return;
    event.preventDefault();
    if (button) button.click();
    else prepareSubmit(form)();
  };

  // Capturing, so that every other listener finds these entries among the rest.
  form.addEventListener('formdata', onFormData, { signal, capture: true });
  // On the window, so that the page has had its chance to cancel.
  addEventListener('click', onClick, { signal });
  addEventListener('keydown', onKeyDown, { signal });
}
