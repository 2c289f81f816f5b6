import type { Attempt } from '../../controller/attempt.js';
import type { FormState } from '../../controller/form-state.js';
import { SentValues } from '../../controller/sent-values.js';
import { showServerErrors } from '../../controller/server-errors.js';
import { ValidationRun } from '../../controller/validation-run.js';
import { BUSY } from '../../element/control-protocol.js';
import { FUNCTION_ACTION } from '../../element/function-action.js';
import type { Model } from '../../model/access.js';
import { sendingNotice } from '../../messages/sections/replies.js';
import type { Control } from '../binding/control.js';
import { EnhancedSend } from '../../features/enhance/enhanced-send.js';
import { emit } from '../events.js';
import { splitRuleSets } from '../form-options.js';
import type { FormScope } from '../binding/form-scope.js';
import type { FormView } from '../feedback/form-view.js';
import type { LumeoForm } from '../form.js';
import type { QueryLink } from '../../features/query/query-link.js';
import { awaitResponder, mishap, type Answer } from '../../features/replies/read-response.js';
import { watchLeaving } from './backing-out.js';
import { changesSince, gatherEntries, groupEntries, type EntryChanges } from './entries.js';
import { hold, isDeliberate, spendGesture } from './gesture.js';
import { NativeSend } from './native-send.js';
import { methodOf, settingOf, type SubmitSource } from './settings.js';
import type { SubmitSteps } from './submit-gate.js';
import { authorsButton } from './submitter.js';
import { offerToPage } from './valid-submit.js';

/** An attempt that is going out, with all that is needed to send it and to read its answer. */
export interface Submit extends SubmitSource {
  host: LumeoForm;
  state: FormState;
  attempt: Attempt;
  model: Model;
  sent: SentValues;
  /** The entries that `lumeo-valid-submit` carried, and what its listeners changed in them. */
  formData: FormData;
  dataChanges: EntryChanges;
  /** The entries of the controls after that event, and what its listeners changed in those. */
  pageData: FormData;
  pageChanges: EntryChanges;
  /** The `autocomplete` of each password box. */
  passwords: string[];
  wasOnline: boolean;
  /** The form is off the page, its dialog has closed, or the page is being left. */
  isGone(): boolean;
  /** The form is there, and the person asked. A form that saves itself at each edit must not scroll away. */
  mayScroll(): boolean;
}

/** What a submission needs besides its element. */
export interface SubmissionParts {
  scope: FormScope;
  view: FormView;
  query: QueryLink;
  /** Whether the form is one that the element made for itself. */
  hasOwnForm(): boolean;
}

/** The steps of a `<lumeo-form>`'s submit: its events, who sends the values, and what is shown in the end. */
export class Submission implements SubmitSteps {
  readonly native: NativeSend;
  readonly enhanced: EnhancedSend;
  readonly #host: LumeoForm;
  readonly #parts: SubmissionParts;
  #button: HTMLElement | null = null;
  #isDeliberate = false;

  constructor(host: LumeoForm, parts: SubmissionParts) {
    const { scope, view, query } = parts;
    this.#host = host;
    this.#parts = parts;
    this.native = new NativeSend(host, scope);
    this.enhanced = new EnhancedSend(view.uploadBar);
    query.onTraverse = () => this.enhanced.dropSearch();
    scope.state.notifier.subscribe(() => this.#button?.toggleAttribute(BUSY, scope.state.isSubmitting));
  }

  admit(source: SubmitSource): boolean {
    if (!spendGesture()) return false;
    this.enhanced.dropSearch(source);
    return true;
  }

  begin({ submitter }: SubmitSource): ValidationRun | boolean {
    const { state } = this.#parts.scope;
    this.#isDeliberate = isDeliberate();
    this.#button?.removeAttribute(BUSY);
    const button = (this.#button = authorsButton(submitter));
    if (!emit(this.#host, 'lumeo-submit', { model: state.model, submitter: button }, true)) return false;
    this.#parts.view.showSuccess(false);
    state.submitCount++;
    state.notifier.add();
    const ruleSets = button?.dataset.ruleSets;
    const options = ruleSets === undefined ? undefined : { ruleSets: splitRuleSets(ruleSets) };
    return (submitter as Control | null)?.formNoValidate || new ValidationRun(state, '', options, true);
  }

  refuse(): void {
    const { model, errors } = this.#host.controller;
    this.#parts.view.focusErrors();
    emit(this.#host, 'lumeo-invalid-submit', { model, errors });
  }

  pass(event: SubmitEvent, attempt: Attempt): void {
    const host = this.#host;
    const { scope, view, query } = this.#parts;
    const { state, listening } = scope;
    // A listener of `lumeo-submit` may have taken the form off the page.
    if (!listening) return hold(event);
    const source = { form: event.target as HTMLFormElement, submitter: event.submitter };
    // The browser gathers the entries again once this event is over.
    query.submitter = source.submitter;
    setTimeout(() => (query.submitter = null));
    showServerErrors(state);
    const model = (state.validatorRules.session?.output ?? state.model) as Model;
    const formData = gatherEntries(source);
    if (this.native.mayBeOnItsWay(source, formData)) {
      hold(event);
      showServerErrors(state, [sendingNotice('onItsWay')]);
      return view.scrollToNotices();
    }

    const before = groupEntries(formData);
    attempt.goOut();
    const { isCancelled, response, thrown } = offerToPage(host, { model, formData, submitter: this.#button });
    const pageData = gatherEntries(source);
    const hasLeft = watchLeaving(source.form, AbortSignal.any([attempt.signal, listening.signal]));
    // A form of the element's own is made anew when the element moves.
    const place = this.#parts.hasOwnForm() ? host : source.form;
    const submit: Submit = {
      ...source,
      host,
      state,
      attempt,
      model,
      sent: new SentValues(state),
      formData,
      dataChanges: changesSince(before, formData),
      pageData,
      // After a reset the controls no longer hold what is to be sent.
      pageChanges: state.submitCount ? changesSince(before, pageData) : new Map(),
      passwords: passwordsIn(scope),
      wasOnline: navigator.onLine,
      isGone: () => !scope.listening || !place.isConnected || hasLeft(),
      mayScroll: () => this.#isDeliberate && !submit.isGone(),
    };

    let answer: Answer | Promise<Answer> | undefined;
    if (response) answer = awaitResponder(response, submit);
    else if (thrown) answer = mishap('not-sent', thrown.error);
    else if (!isCancelled) answer = this.#send(event, submit);
    if (answer || isCancelled) hold(event);
    if (answer) void Promise.resolve(answer).then((settled) => this.#show(settled, submit));
    else if (isCancelled) attempt.end();
  }

  /** Gives the answer to wait for, unless the submit is left to the browser. */
  #send(event: SubmitEvent, submit: Submit): Answer | Promise<Answer> | undefined {
    const action = settingOf('action', submit);
    if (methodOf(submit) === 'DIALOG') return void submit.attempt.end();
    if (action === FUNCTION_ACTION) return mishap('not-sent', new TypeError('Its action is a function.'));
    if (this.enhanced.takes(submit)) return this.enhanced.send(submit);
    const hasDestination = ['action', 'method'].some(
      (name) => submit.form.hasAttribute(name) || submit.submitter?.hasAttribute(`form${name}`),
    );
    if (this.#parts.hasOwnForm() && !hasDestination) event.preventDefault();
    return void this.native.send(event, submit);
  }

  #show(answer: Answer, submit: Submit): void {
    const { outcome, findings, response, body, error, nextPage } = answer;
    const { host, state, attempt, model, sent } = submit;
    const { view } = this.#parts;
    // A later search has taken its place.
    if (!attempt.isUnderWay) return;
    if (nextPage) this.native.navigate(nextPage, submit);
    else attempt.end();

    if (outcome !== 'accepted') {
      showServerErrors(state, findings, sent);
      for (const field of state.all) field.isQuiet = true;
      if (!submit.isGone()) view.focusErrors();
      const { errors } = host.controller;
      return void emit(host, 'lumeo-submit-error', { outcome, model, response, body, error, errors });
    }
    if (nextPage) showServerErrors(state, findings, sent);
    else this.#showAccepted(answer, submit);
    emit(host, 'lumeo-submit-success', { model, response, body });
  }

  #showAccepted({ findings, request }: Answer, submit: Submit): void {
    const { host, state, sent } = submit;
    const { view, query } = this.#parts;
    const isSearch = request?.method === 'GET';
    // A page that sends the values itself may well clear them, or load the server's, before its promise settles.
    const hasChanged = sent.wereEdited || (!!request && sent.wereReplaced);
    const hasUnsentChanges = hasChanged && !isSearch;
    showServerErrors(state, hasUnsentChanges ? [...findings, sendingNotice('changesNotSent')] : findings, sent);
    if (host.resetOnSuccess && sent.areAllThatIsHeld) host.controller.reset();
    if (isSearch && !submit.isGone()) query.remember(request.url);
    view.showSuccess(!hasChanged);
    if (!submit.mayScroll()) return;
    if (hasUnsentChanges) view.scrollToNotices();
    else view.scrollToSuccess();
  }
}

function passwordsIn({ grouping }: FormScope): string[] {
  // A box that shows its password for a while is of the type `text` meanwhile.
  return grouping.bindings
    .map(({ controls: [control] }) => `${control.type} ${control.getAttribute('autocomplete')}`)
    .filter((kind) => kind.includes('password'));
}
