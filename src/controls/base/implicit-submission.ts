import { atFirstChance } from './after-dispatch.js';

/** The types of which a form may have only one, if Enter is to submit it without a button. */
const BLOCKING_TYPES = /^(text|search|tel|url|email|password|date.*|month|week|time|number)$/;

export type FormMember = Element & { readonly form: HTMLFormElement | null };

/** Submits a control's form as Enter in a native input does. */
function submitImplicitly(control: FormMember): void {
  const { form } = control;
  if (!form) return;
  // `form.elements` leaves out image buttons, and a control named "elements" hides it.
  const members = [...(control.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>('*')].filter(
    (element) => element.form === form,
  );
  const defaultButton = members.find((member) => member.matches('button,input') && /submit|image/.test(member.type));
  if (defaultButton) {
    defaultButton.click();
  } else if (members.filter(({ type }) => BLOCKING_TYPES.test(type)).length < 2) {
    HTMLFormElement.prototype.requestSubmit.call(form);
  }
}

/**
 * Give this the `keypress` events of an inner input. A browser fires none for a cancelled `keydown`, nor for the Enter
 * that commits composed text.
 */
export function submitOnEnter(event: KeyboardEvent, control: FormMember): void {
  if (event.key !== 'Enter' || event.isComposing) return;
  const submit = (): void => {
    if (!event.defaultPrevented) submitImplicitly(control);
  };
  atFirstChance(submit, (run, options) => {
    // The input's own `change` must come before the submit. A timer alone will not do, as the next key can overtake it.
    for (const type of ['change', 'keyup']) event.target!.addEventListener(type, run, options);
  });
}
