import { Attempt } from '../../controller/attempt.js';
import type { ValidationRun } from '../../controller/validation-run.js';
import { tellHtmxTheSubmitter } from '../../integrations/htmx/submitter.js';
import type { Control } from '../binding/control.js';
import type { FormScope } from '../binding/form-scope.js';
import { watchBackingOut } from './backing-out.js';
import { hold } from './gesture.js';
import { methodOf, type SubmitSource } from './settings.js';
import { authorsButton, prepareSubmit } from './submitter.js';

/** What a gate does at each step of an attempt. */
export interface SubmitSteps {
  /** Says whether a submit counts at all. It may end an attempt that this one replaces. */
  admit?(source: SubmitSource): boolean;
  /** Starts an attempt. Gives the validation to wait for, `true` to skip it, or `false` to call the attempt off. */
  begin(source: SubmitSource): ValidationRun | boolean;
  refuse(): void;
  /** Every check has passed. The event goes on to the page and the browser unless this holds it. */
  pass?(event: SubmitEvent, attempt: Attempt): void;
}

/** Lets a form's submit through once every check has answered for the values that it will send, and only once. */
export class SubmitGate {
  readonly #scope: FormScope;
  readonly #steps: SubmitSteps;
  /** The button of the latest attempt. */
  #button?: HTMLElement | null;
  /** The attempt whose submit event is being fired again, now that its checks have passed. */
  #resuming?: Attempt;

  constructor(scope: FormScope, steps: SubmitSteps) {
    this.#scope = scope;
    this.#steps = steps;
  }

  guard(form: HTMLFormElement, signal: AbortSignal): void {
    tellHtmxTheSubmitter();
    form.addEventListener('submit', (event) => event.target === form && this.#onSubmit(event, form), {
      capture: true,
      signal,
    });
    signal.addEventListener('abort', () => this.#scope.state.attempt?.callOff());
  }

  /** Makes an attempt. If nothing is wrong and there is nothing to wait for, gives it to be sent at once. */
  ask(source: SubmitSource): Attempt | undefined {
    const { form, submitter } = source;
    // Before any handler can disable or replace the button.
    const resume = prepareSubmit(form, submitter);
    const attempt = new Attempt(this.#scope.state);
    this.#button = authorsButton(submitter);
    const run = this.#steps.begin(source);
    if (run === true) return attempt;
    if (run && run.mustWait()) this.#wait(attempt, run, form, resume);
    else if (run && run.isValid) return attempt;
    else if (run) this.#steps.refuse();
    return undefined;
  }

  #onSubmit(event: SubmitEvent, form: HTMLFormElement): void {
    const { state } = this.#scope;
    const source = { form, submitter: event.submitter };
    const resuming = this.#resuming;
    this.#resuming = undefined;
    if (resuming) return this.#steps.pass?.(event, resuming);
    if (this.#steps.admit?.(source) === false) return hold(event);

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
    else hold(event);
  }

  #wait(attempt: Attempt, run: ValidationRun, form: HTMLFormElement, resume: () => void): void {
    // A listener of `lumeo-submit` may have taken the form off the page.
    if (!this.#scope.listening) return;
    const hasBackedOut = watchBackingOut(form, this.#scope.element, attempt);
    void attempt.waitForChecks(run, (isValid) => {
      if (hasBackedOut()) return;
      if (!isValid) {
        attempt.end();
        return this.#steps.refuse();
      }
      this.#resuming = attempt;
      resume();
      this.#resuming = undefined;
    });
  }
}
