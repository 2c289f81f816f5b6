import type { FormState } from '../controller/form-state.js';
import type { ValidationRun } from '../controller/validation-run.js';
import { tellHtmxTheSubmitter } from '../element/htmx-submitter.js';
import { waitForChecks } from '../controller/waiting-attempt.js';
import { prepareSubmit } from './submitter.js';

/** What a gate does at each step of an attempt. */
export interface SubmitSteps {
  /** Starts an attempt. Gives the validation to wait for, `true` to skip it, or `false` to call the attempt off. */
  begin(event: SubmitEvent): ValidationRun | boolean;
  refuse(): void;
  /** Every check has passed. The event goes on to the page and the browser unless this holds it. */
  pass(event: SubmitEvent): void;
}

/** Keeps a submit event from the browser and from the page's bubbling listeners. */
export function hold(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Lets a form's submit through once every check has answered for the values that it will send, and only once. */
export class SubmitGate {
  readonly #state: FormState;
  readonly #steps: SubmitSteps;
  #isResuming = false;

  constructor(state: FormState, steps: SubmitSteps) {
    this.#state = state;
    this.#steps = steps;
  }

  guard(form: HTMLFormElement, signal: AbortSignal): void {
    tellHtmxTheSubmitter();
    form.addEventListener('submit', (event) => event.target === form && this.#onSubmit(event, form), {
      capture: true,
      signal,
    });
  }

  #onSubmit(event: SubmitEvent, form: HTMLFormElement): void {
    if (this.#isResuming) {
      this.#isResuming = false;
      return this.#steps.pass(event);
    }
    if (this.#state.isSubmitting) return hold(event);
    // Before any handler can disable or replace the button.
    const resume = prepareSubmit(form, event.submitter);
    const run = this.#steps.begin(event);
    if (!run) return hold(event);
    const mustWait = run !== true && run.mustWait();
    // With nothing to wait for, the person's own event goes on, and keeps its right to open a window.
    if (run === true || (!mustWait && run.isValid)) return this.#steps.pass(event);
    hold(event);
    if (!mustWait) return this.#steps.refuse();
    void waitForChecks(this.#state, run, (isValid) => {
      if (!isValid) return this.#steps.refuse();
      this.#isResuming = true;
      resume();
      this.#isResuming = false;
    });
  }
}
