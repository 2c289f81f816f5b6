import { STAND_IN } from '../../element/control-protocol.js';
import { entryValues } from '../../form/binding/control-values.js';
import {
  formMember,
  isButton,
  isDisabled,
  isSubmitButton,
  nameOfControl,
  type Control,
} from '../../form/binding/control.js';
import { prepareSubmit } from '../../form/submit/submitter.js';

/**
 * Form ownership does not cross a shadow root. For the controls beyond one, this does what the browser does for the
 * others: it sends their values, and submits on Enter or on a click.
 */
export function adoptStrayControls(form: HTMLFormElement, getControls: () => Control[], signal: AbortSignal): void {
  const isStray = (control: Control): boolean =>
    control.form === undefined ? control.getRootNode() !== form.getRootNode() : !control.form;
  const controlAt = (event: Event): Control | undefined => {
    const path = event.composedPath();
    return event.defaultPrevented ? undefined : getControls().find((control) => path.includes(control));
  };

  const onFormData = ({ formData, target }: FormDataEvent): void => {
    for (const control of target === form ? getControls() : []) {
      const name = nameOfControl(control);
      if (name && !isButton(control) && isStray(control))
        for (const value of entryValues(control)) formData.append(name, value);
    }
  };

  const onClick = (event: Event): void => {
    const button = controlAt(event);
    if (!button || !isStray(button) || isDisabled(button)) return;
    if (isSubmitButton(button)) prepareSubmit(form, button)();
    else if (button.type === 'reset') formMember(form, 'reset')();
  };

  const onKeyDown = (event: Event): void => {
    const { key, isComposing, keyCode } = event as KeyboardEvent;
    if (key !== 'Enter' || isComposing || keyCode === 229) return;
    const [input] = event.composedPath();
    const control = input instanceof HTMLInputElement && !isButton(input) && input.type !== 'file' && controlAt(event);
    const button = control && getControls().find((each) => isSubmitButton(each) && !each.hasAttribute(STAND_IN));
    if (!control || !(isStray(control) || (button && isStray(button)))) return;
    event.preventDefault();
    if (button) button.click();
    else prepareSubmit(form)();
  };

  form.addEventListener('formdata', onFormData, { signal });
  // On the window, so that the page has had its chance to cancel.
  addEventListener('click', onClick, { signal });
  addEventListener('keydown', onKeyDown, { signal });
}
