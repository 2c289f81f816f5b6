import { showServerErrors } from '../../controller/server-errors.js';
import { sendingNotice } from '../../messages/sections/sending.js';
import { emit } from '../../element/form-events.js';
import type { Answer } from '../../form/submit/answer.js';
import type { SubmitHooks } from '../../form/submit/submit-hooks.js';
import type { Submit } from '../../form/submit/submit.js';
import type { SuccessSlot } from './success-slot.js';

function showFailure({ findings }: Answer, { scope: { state }, view, sent, isGone }: Submit): void {
  showServerErrors(state, findings, sent.fields);
  // The move of focus tells of the errors.
  for (const field of state.fields.all) field.setQuiet(true);
  if (!isGone()) view.focusErrors();
}

function showAccepted(answer: Answer, submit: Submit, success: SuccessSlot): void {
  const { findings, request } = answer;
  const { host, view, sent } = submit;
  const { state } = submit.scope;
  // A page that sends the values itself may well clear them, or load the server's, before its promise settles.
  const hasChanged = sent.wereEdited || (!!request && sent.wereReplaced);
  const hasUnsentChanges = hasChanged && request?.method !== 'GET';
  showServerErrors(state, hasUnsentChanges ? [...findings, sendingNotice('changesNotSent')] : findings, sent.fields);
  if (host.resetOnSuccess && sent.isSafeToReset) host.controller.reset();
  state.features.typedFor<SubmitHooks>().notify('afterAccepted', answer, submit);
  if (!hasChanged) success.show();
  if (!submit.mayScroll()) return;
  if (hasUnsentChanges) view.scrollToNotices();
  else success.scrollIntoView();
}

/** Tells the person and the page how a submit has ended. */
export function showAnswer(answer: Answer, submit: Submit, success: SuccessSlot): void {
  const { outcome, findings, response, body, error, nextPage } = answer;
  const { host, scope, model, sent } = submit;
  if (outcome === 'accepted') {
    if (nextPage) showServerErrors(scope.state, findings, sent.fields);
    else showAccepted(answer, submit, success);
    emit(host, 'lumeo-submit-success', { model, response, body });
  } else {
    showFailure(answer, submit);
    emit(host, 'lumeo-submit-error', { outcome, model, response, body, error, errors: host.controller.errors });
  }
}
