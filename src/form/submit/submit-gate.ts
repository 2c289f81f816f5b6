import type { Attempt } from '../../controller/attempt.js';
import { SubmitDecision, type Decision } from '../../controller/submit-decision.js';
import type { ValidationRun } from '../../controller/validation-run.js';
import type { Control } from '../binding/control.js';
import type { FormScope } from '../binding/form-scope.js';
import { watchBackingOut } from './backing-out.js';
import { stopEvent } from './gesture.js';
import { methodOf, type SubmitSource } from './settings.js';
import { authorsButton, prepareSubmit } from './submitter.js';

/** What a gate does at each step of an attempt. */
export interface SubmitSteps {
  /** Says whether a submit counts at all. It may end an attempt that this one replaces. */
  admit?(source: SubmitSource): boolean;
  /** Starts an attempt. Gives the validation to wait for, or a decision that skips it. */
  begin(source: SubmitSource): ValidationRun | Decision;
  refuse(): void;
  /** Every check has passed. The event goes on to the page and the browser unless this stops it. */
  pass?(event: SubmitEvent, attempt: Attempt): void;
}

/** Lets a form's submit through once every check has answered for the values that it will send, and only once. */
export class SubmitGate {
  readonly #scope: FormScope;
  readonly #steps: SubmitSteps;
  #button: HTMLElement | null = null;
  /** The attempt whose submit event is being fired again, now that its checks have passed. */
  #resuming?: Attempt;

  constructor(scope: FormScope, steps: SubmitSteps) {
    this.#scope = scope;
    this.#steps = steps;
  }

  /** The button of the latest attempt, as the author knows it. */
  get button(): HTMLElement | null {
    return this.#button;
  }

  guard(form: HTMLFormElement, signal: AbortSignal): void {
    const onSubmit = (event: SubmitEvent): void => {
      if (event.target === form) this.#onSubmit(event, form);
    };
    form.addEventListener('submit', onSubmit, { capture: true, signal });
    signal.addEventListener('abort', () => this.#scope.state.attempt?.callOff());
  }

  /** Makes an attempt. If nothing is wrong and there is nothing to wait for, gives it to be sent at once. */
  ask(source: SubmitSource): Attempt | undefined {
    const { state } = this.#scope;
    // Before any handler can disable or replace the button.
    const submitAgain = prepareSubmit(source.form, source.submitter);
    const attempt = state.startAttempt();
    this.#button = authorsButton(source.submitter);
    const decision = new SubmitDecision(state, () => this.#steps.begin(source));
    const result = decision.decideNow();
    if (!result) this.#wait(attempt, decision, source.form, submitAgain);
    if (result === 'refused') this.#steps.refuse();
    return result === 'passed' ? attempt : undefined;
  }

  #onSubmit(event: SubmitEvent, form: HTMLFormElement): void {
    const { state } = this.#scope;
    const source = { form, submitter: event.submitter };
    const resuming = this.#resuming;
    this.#resuming = undefined;
    // If asking for that event failed, the attempt is over, and this is a new submit that nobody has checked.
    if (resuming?.stage === 'checking') return this.#steps.pass?.(event, resuming);
    this.#scope.refresh();
    if (!state.isSubmitting) state.retryFeatures();
    if (this.#steps.admit?.(source) === false) return stopEvent(event);

    if (state.isSubmitting && authorsButton(event.submitter) !== this.#button) {
      const closesDialog = methodOf(source) === 'DIALOG';
      // Another button that skips the checks or closes the dialog is a way out.
      if (closesDialog || (event.submitter as Control | null)?.formNoValidate) state.attempt!.callOff();
      // Closing sends nothing, so it need not wait for a request that is out.
      if (closesDialog && state.isSubmitting) return;
    }
    const attempt = !state.isSubmitting && this.ask(source);
    // With nothing to wait for, the person's own event goes on, and keeps its right to open a window.
    if (attempt) this.#steps.pass?.(event, attempt);
    else stopEvent(event);
  }

  #wait(attempt: Attempt, decision: SubmitDecision, form: HTMLFormElement, submitAgain: () => void): void {
    // A listener of `lumeo-submit` may have taken the form off the page.
    if (!this.#scope.connection) return;
    const hasBackedOut = watchBackingOut(form, this.#scope.element, attempt);
    void decision.decideLater(attempt, (result) => {
      if (result === 'cancelled' || hasBackedOut()) return;
      if (result === 'refused') {
        attempt.end();
        return this.#steps.refuse();
      }
      this.#resuming = attempt;
      submitAgain();
      this.#resuming = undefined;
    });
  }
}
