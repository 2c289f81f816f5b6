import type { Attempt } from '../controller/form-state.js';
import { findingsOfReply, noteSent, showServerErrors } from '../controller/server-errors.js';
import { ValidationRun } from '../controller/validation-run.js';
import { BUSY } from '../element/control-protocol.js';
import { isObject, type Model } from '../model/access.js';
import { isEqual } from '../model/compare.js';
import { toReply } from '../replies/read-reply.js';
import { sayForm } from '../validation/catalogue/form.js';
import { sendingFailure } from '../validation/catalogue/replies.js';
import { isError, type Finding } from '../validation/finding.js';
import type { Control } from './control.js';
import { emit } from './events.js';
import { buildRequest, methodOf } from './fetch-submission.js';
import type { FormScope } from './form-scope.js';
import type { LumeoForm } from './form.js';
import type { QueryLink } from './query-link.js';
import { hold, type SubmitSteps } from './submit-gate.js';
import { authorsButton } from './submitter.js';

/** A page can outlive its native submission: a 204, a download, another target. */
const NATIVE_BUSY_MS = 5000;

const SUBMIT_FAILED: Finding = { path: '', message: ({ locale }) => sayForm('submitFailed', locale) };

export const splitRuleSets = (names?: string | null): string[] | undefined => names?.match(/\S+/g) ?? undefined;

/** What a submission needs from its element, beyond the public members. */
export interface SubmissionView {
  focusErrors(): void;
  showSuccess(isShown: boolean): void;
  /** Whether the form is one that the element made for itself. */
  hasOwnForm(): boolean;
  query: QueryLink;
}

/** The steps of a `<lumeo-form>`'s submit: its events, and who sends the values. */
export class Submission implements SubmitSteps {
  readonly #host: LumeoForm;
  readonly #scope: FormScope;
  readonly #view: SubmissionView;
  #button: HTMLElement | null = null;
  /** The last attempt that was left to the browser. */
  #native?: Attempt;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(host: LumeoForm, scope: FormScope, view: SubmissionView) {
    this.#host = host;
    this.#scope = scope;
    this.#view = view;
    scope.state.notifier.subscribe(() => this.#button?.toggleAttribute(BUSY, scope.state.isSubmitting));
  }

  begin({ submitter }: SubmitEvent): ValidationRun | boolean {
    const { state } = this.#scope;
    this.#button?.removeAttribute(BUSY);
    const button = (this.#button = authorsButton(submitter));
    if (!emit(this.#host, 'lumeo-submit', { model: state.model, submitter: button }, true)) return false;
    this.#view.showSuccess(false);
    state.submitCount++;
    state.notifier.add();
    const ruleSets = button?.dataset.ruleSets;
    const options = ruleSets === undefined ? undefined : { ruleSets: splitRuleSets(ruleSets) };
    return (submitter as Control | null)?.formNoValidate || new ValidationRun(state, '', options, true);
  }

  refuse(): void {
    const { model, errors } = this.#scope.controller;
    this.#view.focusErrors();
    emit(this.#host, 'lumeo-invalid-submit', { model, errors });
  }

  pass(event: SubmitEvent): void {
    const [host, { state }, { submitter }] = [this.#host, this.#scope, event];
    const form = event.target as HTMLFormElement;
    const { query } = this.#view;
    // The browser gathers the entries again once this event is over.
    query.submitter = submitter;
    setTimeout(() => (query.submitter = null));
    showServerErrors(state);
    const model = (state.validatorRules.session?.output ?? state.model) as Model;
    const formData = new FormData(
      form,
      submitter instanceof HTMLButtonElement || submitter instanceof HTMLInputElement ? submitter : null,
    );
    let outcome: Promise<unknown> | undefined;
    let isOpen = true;
    const respondWith = (promise: unknown): void => {
      if (!isOpen)
        throw new DOMException('Call respondWith() during the event, before any await.', 'InvalidStateError');
      outcome = Promise.resolve(promise);
    };
    // A listener's exception never reaches the dispatcher, and the values must not go another way than it meant.
    const onError = ({ error }: ErrorEvent): unknown => (outcome ??= Promise.reject(error));
    addEventListener('error', onError);
    state.setAttempt({});
    const goesOn = emit(host, 'lumeo-valid-submit', { model, formData, submitter: this.#button, respondWith }, true);
    removeEventListener('error', onError);
    isOpen = false;

    const isDialog = methodOf(form, submitter) === 'DIALOG';
    // A button with a target of its own, such as a preview, is meant to show a page.
    const isEnhanced = host.enhance && !isDialog && !submitter?.getAttribute('formtarget');
    if (outcome || !goesOn || isEnhanced) hold(event);
    if (outcome) void this.#await(model, outcome);
    else if (!goesOn || isDialog) state.setAttempt();
    else if (isEnhanced) void this.#await(model, () => buildRequest(host, submitter, formData, model));
    else this.#leaveToBrowser(event, form);
  }

  /** The person is back, or never left. */
  endNativeAttempt(attempt = this.#native): void {
    const { state } = this.#scope;
    if (attempt && state.attempt === attempt) state.setAttempt();
  }

  /** The wait runs only while the form is on the page, so that no timer holds one that was removed. */
  timeNativeAttempt(): void {
    const attempt = this.#native;
    clearTimeout(this.#timer);
    if (!attempt || attempt !== this.#scope.state.attempt || !this.#scope.listening) return;
    this.#timer = setTimeout(() => this.endNativeAttempt(attempt), NATIVE_BUSY_MS);
  }

  #leaveToBrowser(event: SubmitEvent, form: HTMLFormElement): void {
    const hasTarget = ['action', 'method'].some(
      (name) => form.hasAttribute(name) || event.submitter?.hasAttribute(`form${name}`),
    );
    if (this.#view.hasOwnForm() && !hasTarget) event.preventDefault();
    this.#awaitNavigation({
      get isOver() {
        return event.defaultPrevented;
      },
    });
  }

  #awaitNavigation(attempt: Attempt): void {
    this.#scope.state.setAttempt((this.#native = attempt));
    setTimeout(() => (attempt.isOver ? this.endNativeAttempt(attempt) : this.timeNativeAttempt()));
  }

  /** Waits for a handler's promise or for our own request, and shows how it ended. */
  async #await(model: Model, work: Promise<unknown> | (() => Request)): Promise<void> {
    const host = this.#host;
    const { state, controller } = this.#scope;
    const [sent, values, wasOnline] = [noteSent(state), state.model, navigator.onLine];
    let request: Request | undefined;
    let response: Response | undefined;
    let body: unknown;
    let error: unknown;
    let findings: Finding[] = [];
    try {
      body = await (typeof work === 'function' ? fetch((request = work())) : work);
      if (body instanceof Response) {
        const reply = await toReply((response = body));
        body = reply.body;
        findings = findingsOfReply(state, reply, sent, controller.replyReader);
      }
    } catch (thrown) {
      error = thrown;
      const cause = request?.signal.aborted ? 'timedOut' : wasOnline ? 'connectionDropped' : 'offline';
      findings = [response ? sendingFailure('replyUnreadable') : request ? sendingFailure(cause) : SUBMIT_FAILED];
      if (!request || response) console.error('<lumeo-form>: the submit failed.', error);
    }

    state.setAttempt();
    showServerErrors(state, findings, sent);
    if (findings.some(isError)) {
      for (const field of state.all) field.isQuiet = true;
      this.#view.focusErrors();
      emit(host, 'lumeo-submit-error', { model, response, body, error, errors: controller.errors });
      return;
    }
    if (request && response?.redirected && response.type === 'basic' && !isObject(body)) {
      // The next page says how it went, and may be one to sign in on.
      this.#awaitNavigation({});
      location.assign(response.url);
    } else {
      // What was typed while the request was out has not been sent, and must stay.
      if (host.resetOnSuccess && isEqual(values, state.model)) controller.reset();
      if (request) this.#view.query.remember(request);
      this.#view.showSuccess(true);
    }
    emit(host, 'lumeo-submit-success', { model, response, body });
  }
}
