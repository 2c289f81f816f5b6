import { create } from '../../element/create.js';
import { languageOf } from '../../element/language.js';
import { formMember } from '../../form/binding/control.js';
import { hold } from '../../form/submit/gesture.js';
import { prepareSubmit } from '../../form/submit/submitter.js';
import { sayForm } from '../../messages/sections/form.js';
import { loadElements, lumeoElementsIn, pointedAt } from './elements.js';
import { haveAllCome } from './piece.js';

/** The forms of a `<lumeo-form>`, which waits for its pieces itself. */
export const managedForms = new WeakSet<HTMLFormElement>();

const waitingForms = new WeakSet<HTMLFormElement>();
let failureMessage: Element | undefined;

function showFailure(form: HTMLFormElement): void {
  failureMessage = create('p', { role: 'alert' }, sayForm('partNotLoaded', languageOf(form)));
  formMember(form, 'append')(failureMessage);
  failureMessage.scrollIntoView({ block: 'nearest' });
}

/** The browser would send a form without a control that is not defined yet. This sends it once all of them are. */
export async function holdPlainForm(event: Event): Promise<void> {
  const form = event.target;
  if (!(form instanceof HTMLFormElement) || managedForms.has(form)) return;
  if (waitingForms.has(form)) return hold(event);
  failureMessage?.remove();
  const loads = loadElements([...lumeoElementsIn(form), ...pointedAt(form)]);
  if (!loads.length) return;

  hold(event);
  const submitAgain = prepareSubmit(form, (event as SubmitEvent).submitter);
  waitingForms.add(form);
  const isComplete = await haveAllCome(loads);
  // A form ignores requestSubmit() until its current submit event has fully unwound.
  await new Promise((resolve) => setTimeout(resolve));
  waitingForms.delete(form);
  if (isComplete) submitAgain();
  else showFailure(form);
}
