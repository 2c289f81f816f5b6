import { STAND_IN } from '../../element/control-protocol.js';
import { create } from '../../element/create.js';
import { formMember, isDisabled, isSubmitButton, type Control } from '../binding/control.js';

/** The attributes of a button that bear on what is sent and where. */
const SUBMIT_ATTRIBUTES = /^(name|value|form.+|data-turbo.*)$/;

/** The button that each of our temporary copies stands for. */
const originals = new WeakMap<Element, HTMLElement>();

/** The button as the author knows it, given the native one that the browser reports. */
export function authorsButton(submitter: HTMLElement | null = null): HTMLElement | null {
  return originals.get(submitter!) ?? (submitter?.hasAttribute(STAND_IN) ? submitter.parentElement : submitter);
}

/**
 * Notes a submit button as it is now, and gives the function that submits the form with it.
 * If the button is by then disabled, changed or gone, or was never the form's own, a copy stands in.
 */
export function prepareSubmit(form: HTMLFormElement, given?: HTMLElement | null): () => void {
  const button = given?.querySelector<Control>(`[${STAND_IN}]`) ?? (given as Control | null | undefined);
  const requestSubmit = formMember(form, 'requestSubmit');
  if (!button) return () => requestSubmit();

  const isNative = !button.localName.includes('-');
  const copy = create('button', { hidden: '' });
  // React keeps a `formAction` function among the properties that it adds to the element.
  if (isNative) Object.assign(copy, { ...button });
  for (const { name, value } of button.attributes) {
    if (SUBMIT_ATTRIBUTES.test(name)) copy.setAttribute(name, value);
  }
  originals.set(copy, authorsButton(button)!);
  return () => {
    const canSubmit = isNative && isSubmitButton(button) && button.form === form && !isDisabled(button);
    if (canSubmit && button.name === copy.name && button.value === copy.value) return requestSubmit(button);
    formMember(form, 'append')(copy);
    requestSubmit(copy);
    copy.remove();
  };
}
