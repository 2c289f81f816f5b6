import type { Attempt } from '../../controller/attempt.js';
import type { FeatureList } from '../../controller/feature-list.js';
import type { Feature } from '../../controller/feature.js';
import { SentValues } from '../../controller/sent-values.js';
import { showServerErrors } from '../../controller/server-errors.js';
import type { Decision } from '../../controller/submit-decision.js';
import { startValidation, type ValidationRun } from '../../controller/validation-run.js';
import { BUSY } from '../../element/control-protocol.js';
import { FUNCTION_ACTION } from '../../element/function-action.js';
import { sendingNotice } from '../../messages/sections/sending.js';
import type { Model } from '../../model/access.js';
import type { Control } from '../binding/control.js';
import type { FormScope } from '../binding/form-scope.js';
import { emit } from '../events.js';
import type { FormView } from '../feedback/form-view.js';
import { scriptFailure, SUBMIT_FAILED, type Answer } from './answer.js';
import { watchLeaving } from './backing-out.js';
import { changesSince, gatherEntries, groupEntries, type EntryChanges } from './entries.js';
import { splitRuleSets, type FormElement } from './form-settings.js';
import { isDeliberate, spendGesture, stopEvent } from './gesture.js';
import { NativeSend } from './native-send.js';
import { methodOf, settingOf, type SubmitSource } from './settings.js';
import { showAnswer } from './show-answer.js';
import { SubmitGate, type SubmitSteps } from './submit-gate.js';
import type { SubmitHooks } from './submit-hooks.js';
import type { Submit } from './submit.js';
import { offerToPage, type Reaction } from './valid-submit.js';

/** A feature that failed while it had the values may have sent them. */
const FEATURE_FAILED: Answer = { outcome: 'unknown', findings: [SUBMIT_FAILED] };

function passwordsIn({ grouping }: FormScope): string[] {
  // A box that shows its password for a while is of the type `text` meanwhile.
  return grouping.bindings
    .map(({ controls: [control] }) => `${control.type} ${control.getAttribute('autocomplete')}`)
    .filter((kind) => kind.includes('password'));
}

/** The steps of a `<lumeo-form>`'s submit: its events, and who sends the values. */
export class Submission implements SubmitSteps {
  readonly gate: SubmitGate;
  readonly native: NativeSend;
  readonly #host: FormElement;
  readonly #scope: FormScope;
  readonly #view: FormView;
  readonly #hooks: FeatureList<Feature & SubmitHooks>;
  #busyButton: HTMLElement | null = null;
  #isDeliberate = false;

  constructor(host: FormElement, scope: FormScope, view: FormView) {
    this.#host = host;
    this.#scope = scope;
    this.#view = view;
    this.#hooks = scope.state.features.typedFor();
    this.gate = new SubmitGate(scope, this);
    this.native = new NativeSend(host, scope);
    scope.state.notifier.subscribe(() => this.#markBusyButton());
  }

  admit(source: SubmitSource): boolean {
    if (!spendGesture() || this.#hooks.ask('interceptSubmit', source)) return false;
    if (!this.#scope.state.isSubmitting) this.#isDeliberate = isDeliberate();
    return true;
  }

  begin({ submitter }: SubmitSource): ValidationRun | Decision {
    const { state } = this.#scope;
    const { button } = this.gate;
    state.sync();
    if (!emit(this.#host, 'lumeo-submit', { model: state.model, submitter: button }, true)) return 'cancelled';
    this.#view.showSuccess(false);
    state.countSubmit();
    if ((submitter as Control | null)?.formNoValidate) return 'passed';
    const ruleSets = button?.dataset.ruleSets;
    const options = ruleSets === undefined ? undefined : { ruleSets: splitRuleSets(ruleSets) };
    return startValidation(state, { options, announce: false });
  }

  refuse(): void {
    const { model, errors } = this.#host.controller;
    this.#view.focusErrors();
    emit(this.#host, 'lumeo-invalid-submit', { model, errors });
  }

  pass(event: SubmitEvent, attempt: Attempt): void {
    const { state, connection } = this.#scope;
    // A listener of `lumeo-submit` may have taken the form off the page.
    if (!connection) return stopEvent(event);
    const source = { form: event.target as HTMLFormElement, submitter: event.submitter };
    this.#hooks.notify('beforeSend', source);
    showServerErrors(state);
    const model = (state.validatorRules.session?.output ?? state.model) as Model;
    const formData = gatherEntries(source);
    if (this.native.mayBeOnItsWay(source, formData)) {
      stopEvent(event);
      showServerErrors(state, [sendingNotice('onItsWay')]);
      return this.#view.scrollToNotices();
    }

    const entriesBefore = groupEntries(formData);
    attempt.goOut();
    const reaction = offerToPage(this.#host, { model, formData, submitter: this.gate.button });
    if (reaction.isCancelled && !reaction.response && !reaction.thrown) {
      stopEvent(event);
      return attempt.end();
    }
    const submit = this.#describeSubmit({ ...source, attempt, model, formData }, entriesBefore, connection);
    const answer = this.#send(event, submit, reaction);
    if (!answer) return;
    stopEvent(event);
    void Promise.resolve(answer).then((settled) => this.#finish(settled ?? FEATURE_FAILED, submit));
  }

  #describeSubmit(
    known: SubmitSource & Pick<Submit, 'attempt' | 'model' | 'formData'>,
    entriesBefore: EntryChanges,
    connection: AbortSignal,
  ): Submit {
    const scope = this.#scope;
    const { visibleForm } = scope;
    const pageData = gatherEntries(known);
    const hasLeft = watchLeaving(known.form, AbortSignal.any([known.attempt.signal, connection]));
    const isGone = (): boolean => !scope.connection || !visibleForm.isConnected || hasLeft();
    // If a listener has reset the form, the controls no longer hold what is to be sent.
    const wasReset = !scope.state.submitCount;
    return {
      ...known,
      host: this.#host,
      scope,
      view: this.#view,
      sent: new SentValues(scope.state),
      dataChanges: changesSince(entriesBefore, known.formData),
      pageData,
      pageChanges: wasReset ? new Map() : changesSince(entriesBefore, pageData),
      passwords: passwordsIn(scope),
      wasOnline: navigator.onLine,
      isGone,
      mayScroll: () => this.#isDeliberate && !isGone(),
    };
  }

  /** Gives the answer to wait for, unless the submit is left to the browser. */
  #send(event: SubmitEvent, submit: Submit, { response, thrown }: Reaction): Answer | Promise<Answer> | undefined {
    const hooks = this.#hooks;
    if (response) return hooks.ask('awaitAnswer', response, submit) ?? FEATURE_FAILED;
    if (thrown) return scriptFailure('not-sent', thrown.error);
    if (methodOf(submit) === 'DIALOG') {
      submit.attempt.end();
      return undefined;
    }
    if (settingOf('action', submit) === FUNCTION_ACTION) {
      return scriptFailure('not-sent', new TypeError('Its action is a function.'));
    }
    if (hooks.hasFailed) return { ...FEATURE_FAILED, outcome: 'not-sent' };
    const answer = hooks.ask('send', submit);
    if (answer || hooks.hasFailed) return answer ?? FEATURE_FAILED;
    this.native.send(event, submit);
    return undefined;
  }

  #finish(answer: Answer, submit: Submit): void {
    // A later search has taken its place.
    if (!submit.attempt.isUnderWay) return;
    if (answer.nextPage) this.native.navigate(answer.nextPage, submit);
    else submit.attempt.end();
    showAnswer(answer, submit);
  }

  #markBusyButton(): void {
    const button = this.#scope.state.isSubmitting ? this.gate.button : null;
    if (button !== this.#busyButton) this.#busyButton?.removeAttribute(BUSY);
    button?.toggleAttribute(BUSY, true);
    this.#busyButton = button;
  }
}
