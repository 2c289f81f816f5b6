import type { FormState } from './form-state.js';
import type { ValidationRun } from './validation-run.js';

/** An attempt moves through these in order. It may skip any, and never goes back. */
export type Stage = 'asked' | 'checking' | 'out' | 'over';

/** One try at sending a form, from the gesture that asks for it to its answer. A form has one at a time. */
export class Attempt {
  readonly #form: FormState;
  readonly #life = new AbortController();
  #stage: Stage = 'asked';
  #wasTakenOver?: () => boolean;

  constructor(form: FormState) {
    this.#form = form;
    form.attempt?.end();
    form.attempt = this;
  }

  get stage(): Stage {
    return this.#wasTakenOver?.() ? 'over' : this.#stage;
  }

  /** The form is busy with it. */
  get isUnderWay(): boolean {
    return this.stage === 'checking' || this.stage === 'out';
  }

  /** Aborts when the attempt is over, for whatever listens on its behalf. */
  get signal(): AbortSignal {
    return this.#life.signal;
  }

  /**
   * Waits until the checks have answered for the values as they then are. Unless the attempt has been called off,
   * `decide` is called in that same task, so that nothing can change in between. If it does not send, the attempt ends.
   */
  async waitForChecks(run: ValidationRun, decide: (isValid: boolean) => void): Promise<void> {
    const form = this.#form;
    this.#enter('checking');
    do {
      await form.notifier.next();
      // A form ignores requestSubmit() until its current submit event has fully unwound.
      await new Promise((resolve) => setTimeout(resolve));
      if (this.#stage !== 'checking') return;
      form.sync();
    } while (run.mustWait());
    // A field may have come during the wait, and be the reason for a refusal.
    if (!run.isValid) form.reveal();
    decide(run.isValid);
    this.callOff();
  }

  /** From here on nothing calls the attempt off. */
  goOut(): void {
    this.#enter('out');
  }

  /** For a submit that is left to the browser, which any later listener of the page may still take over. */
  endWhen(wasTakenOver: () => boolean): void {
    this.#wasTakenOver = wasTakenOver;
  }

  /** Ends the attempt if it still waits for checks. One that is out is left to arrive. */
  callOff(): void {
    if (this.#stage === 'checking') this.end();
  }

  end(): void {
    this.#enter('over');
    this.#life.abort();
  }

  #enter(stage: Stage): void {
    if (this.#stage === 'over') return;
    this.#stage = stage;
    this.#form.notifier.add();
  }
}
