import { hasTag } from '../../element/any-window.js';
import { modelValue } from '../../element/control-protocol.js';
import { create } from '../../element/create.js';
import { languageOf } from '../../element/language.js';
import { closest } from '../../element/selecting.js';
import { formMember, type Control } from '../../form/binding/control.js';
import type { FormScope } from '../../form/binding/form-scope.js';
import { stopEvent } from '../../form/submit/gesture.js';
import { methodOf, type SubmitSource } from '../../form/submit/settings.js';
import { prepareSubmit } from '../../form/submit/submitter.js';
import { RAZOR_MARKS } from '../../integrations/aspnet/razor-marks.js';
import { sayForm } from '../../messages/sections/form.js';
import { tagsMissingFrom } from './elements.js';
import { featuresMissingFrom, isSentByHtmx, missingFeatures } from './features.js';
import { loadPieces } from './pieces.js';

/** A form has a scope if it is a `<lumeo-form>`'s, or has fields in it. */
export const scopesByForm = new WeakMap<HTMLFormElement, FormScope>();

const waitingForms = new WeakSet<HTMLFormElement>();
let failureMessage: Element | undefined;

/** A dialog's Cancel button neither checks nor sends anything, so it needs no piece. */
export function onlyCloses(source: SubmitSource): boolean {
  return methodOf(source) === 'DIALOG' && !!(source.submitter as Control | null)?.formNoValidate;
}

function showFailure(place: Element): void {
  failureMessage = create('p', { role: 'alert' }, sayForm('partNotLoaded', languageOf(place)));
  place.insertAdjacentElement('beforeend', failureMessage);
  failureMessage.scrollIntoView({ block: 'nearest' });
}

/**
 * The browser would send a form without a control that is not defined yet. A `<lumeo-form>` waits for its pieces itself.
 * Any other form's submit is stopped here, and made again once they have come.
 */
export async function holdPlainForm(event: Event): Promise<void> {
  const { target: form, submitter } = event as SubmitEvent;
  if (!hasTag(form, 'form') || onlyCloses({ form, submitter })) return;
  if (waitingForms.has(form)) return stopEvent(event);
  const scope = scopesByForm.get(form);
  if (scope?.owner && scope.connection) return;
  failureMessage?.remove();
  const features = scope
    ? featuresMissingFrom(scope)
    : missingFeatures({
        aspnet: form.querySelector(RAZOR_MARKS) && [...formMember(form, 'elements')].some((each) => modelValue in each),
        htmx: isSentByHtmx(form) && form.querySelector('lumeo-button'),
        'lone-fields': form.querySelector('lumeo-form-field'),
      });
  // The <lumeo-form> of another release has no scope that we know, and may hold its controls beside a hidden form.
  const place = closest(form, 'lumeo-form') ?? form;
  const missing = [...tagsMissingFrom([place], form), ...features];
  if (!missing.length) return;

  stopEvent(event);
  const submitAgain = prepareSubmit(form, submitter);
  waitingForms.add(form);
  const haveCome = await loadPieces(missing);
  // A form ignores requestSubmit() until its current submit event has fully unwound.
  await new Promise((resolve) => setTimeout(resolve));
  waitingForms.delete(form);
  if (haveCome) submitAgain();
  else showFailure(place);
}
