import type { FeatureList } from '../../controller/feature-list.js';
import { SentValues } from '../../controller/sent-values.js';
import { clearServerErrors, showServerErrors } from '../../controller/server-errors.js';
import { FUNCTION_ACTION } from '../../element/function-action.js';
import type { FormScope } from '../../form/binding/form-scope.js';
import type { FormView } from '../../form/feedback/form-view.js';
import { formViewOf, type FormFeature } from '../../form/form-feature.js';
import { scriptFailure, SUBMIT_FAILED, type Answer } from '../../form/submit/answer.js';
import { watchLeaving } from '../../form/submit/backing-out.js';
import { changesSince, gatherEntries, groupEntries, type EntryChanges } from '../../form/submit/entries.js';
import type { FormElement } from '../../form/submit/form-settings.js';
import { stopEvent } from '../../form/submit/gesture.js';
import { NativeSend } from './native-send.js';
import { methodOf, settingOf, type SubmitSource } from '../../form/submit/settings.js';
import { showAnswer } from './show-answer.js';
import type { PassedSubmit } from '../../form/submit/submit-hooks.js';
import type { Submit } from '../../form/submit/submit.js';
import { findUndefinedElement } from './undefined-elements.js';
import { offerToPage, type Reaction } from './valid-submit.js';
import { sendingNotice } from '../../messages/sections/sending.js';
import type { Model } from '../../model/access.js';
import { reportWrongSettings } from './request-settings.js';
import { SuccessSlot } from './success-slot.js';

/** A feature that failed while it had the values may have sent them. */
const NO_ANSWER: Answer = {
  outcome: 'unknown',
  findings: [{ ...sendingNotice('replyUnreadable'), severity: 'error' }],
};

function passwordKindsIn({ grouping }: FormScope): string[] {
  // A box that shows its password for a while is of the type `text` meanwhile.
  return grouping.bindings
    .map(({ controls: [control] }) => `${control.type} ${control.getAttribute('autocomplete')}`)
    .filter((kind) => kind.includes('password'));
}

/** The feature that takes a submit on from its checks: it fires `lumeo-valid-submit`, and finds who sends the values. */
export class Sending implements FormFeature {
  readonly name = 'sending';
  readonly #host: FormElement;
  readonly #scope: FormScope;
  readonly #view: FormView;
  readonly #hooks: FeatureList<FormFeature>;
  readonly #native: NativeSend;
  readonly #success: SuccessSlot;

  constructor(host: FormElement, scope: FormScope) {
    this.#host = host;
    this.#scope = scope;
    this.#view = formViewOf(scope);
    this.#hooks = scope.state.features.typedFor<FormFeature>();
    this.#native = new NativeSend(host, scope);
    this.#success = new SuccessSlot(this.#view.status, scope.state);
  }

  attached(signal: AbortSignal): void {
    const native = this.#native;
    addEventListener('pageshow', ({ persisted }) => persisted && native.forget(), { signal });
    signal.addEventListener('abort', () => native.restartTimer());
    native.restartTimer();
    reportWrongSettings(this.#host);
  }

  settingChanged(): void {
    reportWrongSettings(this.#host);
  }

  valueChanged(): void {
    this.#native.stopWaiting();
    this.#success.hide();
  }

  formBroke(): void {
    this.#success.hide();
  }

  submitPassed(passed: PassedSubmit): true {
    this.#pass(passed);
    return true;
  }

  #pass(passed: PassedSubmit): void {
    const { event, attempt, button } = passed;
    const { state } = this.#scope;
    const connection = this.#scope.connection!;
    const source = { form: event.target as HTMLFormElement, submitter: event.submitter };
    this.#hooks.notify('beforeSend', source);
    clearServerErrors(state);
    const model = (state.validatorRules?.session?.output ?? state.model) as Model;
    const formData = gatherEntries(source);
    const isRepeat = this.#native.mayBeOnItsWay(source, formData);
    const obstacle = isRepeat ? sendingNotice('onItsWay') : findUndefinedElement(this.#scope);
    if (obstacle) {
      stopEvent(event);
      showServerErrors(state, [obstacle]);
      return this.#view.scrollToNotices();
    }

    const entriesBefore = groupEntries(formData);
    attempt.goOut();
    const reaction = offerToPage(this.#host, { model, formData, submitter: button });
    if (reaction.isCancelled && !reaction.response && !reaction.thrown) {
      stopEvent(event);
      return attempt.end();
    }
    const submit = this.#describeSubmit({ ...source, model, formData }, passed, entriesBefore, connection);
    const answer = this.#send(event, submit, reaction);
    if (!answer) return;
    stopEvent(event);
    this.#hooks.notify('afterSend', { isNative: false });
    void Promise.resolve(answer).then((settled) => this.#finish(settled ?? NO_ANSWER, submit));
  }

  #describeSubmit(
    known: SubmitSource & Pick<Submit, 'model' | 'formData'>,
    { attempt, isDeliberate }: PassedSubmit,
    entriesBefore: EntryChanges,
    connection: AbortSignal,
  ): Submit {
    const scope = this.#scope;
    const { visibleForm } = scope;
    const controlEntries = gatherEntries(known);
    const hasLeft = watchLeaving(known.form, AbortSignal.any([attempt.signal, connection]));
    const isGone = (): boolean => !scope.connection || !visibleForm.isConnected || hasLeft();
    // If a listener has reset the form, the controls no longer hold what is to be sent.
    const wasReset = !scope.state.submitCount;
    return {
      ...known,
      attempt,
      host: this.#host,
      scope,
      view: this.#view,
      sent: new SentValues(scope.state),
      formDataChanges: changesSince(entriesBefore, known.formData),
      controlEntries,
      controlChanges: wasReset ? new Map() : changesSince(entriesBefore, controlEntries),
      passwords: passwordKindsIn(scope),
      wasOnline: navigator.onLine,
      isGone,
      mayScroll: () => isDeliberate && !isGone(),
    };
  }

  /** Gives the answer to wait for, unless the submit is left to the browser. */
  #send(
    event: SubmitEvent,
    submit: Submit,
    { response, thrown }: Reaction,
  ): Answer | Promise<Answer | undefined> | undefined {
    const hooks = this.#hooks;
    if (response) return hooks.ask('awaitAnswer', response, submit) ?? NO_ANSWER;
    if (thrown) return scriptFailure('not-sent', thrown.error);
    if (methodOf(submit) === 'DIALOG') {
      submit.attempt.end();
      return undefined;
    }
    if (settingOf('action', submit) === FUNCTION_ACTION) {
      return scriptFailure('not-sent', new TypeError('Its action is a function.'));
    }
    if (hooks.hasFailed) return { outcome: 'not-sent', findings: [SUBMIT_FAILED] };
    const answer = hooks.ask('send', submit);
    if (answer || hooks.hasFailed) return answer ?? NO_ANSWER;
    this.#native.send(event, submit);
    return undefined;
  }

  #finish(answer: Answer, submit: Submit): void {
    // It was a GET, and a later submit has taken its place.
    if (!submit.attempt.isUnderWay) return;
    if (answer.outcome === 'accepted') submit.sent.markAsSaved();
    if (answer.nextPage) this.#native.navigate(answer.nextPage, submit);
    else submit.attempt.end();
    showAnswer(answer, submit, this.#success);
  }
}
