import { atFirstChance } from './after-dispatch.js';

/** The types of which a form may have only one, if Enter is to submit it without a button. */
const BLOCKING = /^(text|search|tel|url|email|password|date.*|month|week|time|number)$/;

/** Submits a control's form as Enter in a native input does. */
function submitImplicitly(control: Element & { form: HTMLFormElement | null }): void {
  const { form } = control;
  if (!form) return;
  // A form's `elements` lacks image buttons, and a control of that name hides it.
  const owned = [...(control.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>('*')].filter(
    (element) => element.form === form,
  );
  const button = owned.find((element) => element.matches('button,input') && /submit|image/.test(element.type));
  if (button) button.click();
  else if (owned.filter(({ type }) => BLOCKING.test(type)).length < 2)
    HTMLFormElement.prototype.requestSubmit.call(form);
}

/**
 * Give this the `keypress` events of an inner input. A browser fires none for a cancelled `keydown`, nor for the Enter
 * that commits composed text.
 */
export function submitOnEnter(event: KeyboardEvent, control: Element & { form: HTMLFormElement | null }): void {
  if (event.key !== 'Enter' || event.isComposing) return;
  atFirstChance(
    () => event.defaultPrevented || submitImplicitly(control),
    // The input's own `change` comes after this event and before the submit. Keys can overtake a timer.
    (run, options) => ['change', 'keyup'].forEach((type) => event.target!.addEventListener(type, run, options)),
  );
}
