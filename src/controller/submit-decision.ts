import type { Attempt } from './attempt.js';
import type { WorkPurpose } from './feature.js';
import type { FormState } from './form-state.js';
import type { ValidationRun } from './validation-run.js';

export type Decision = 'passed' | 'refused' | 'cancelled';

/** Decides whether an attempt may be sent. It waits first for the features' pending work, and then for the checks. */
export class SubmitDecision {
  readonly #state: FormState;
  readonly #begin: () => ValidationRun | Decision;
  #validation?: ValidationRun | Decision;
  /** What must happen before it is worth asking again. */
  #nextChange?: Promise<unknown>;
  #isRefusedByFeature = false;

  /** `begin` is called once the features are ready. It gives the validation to wait for, or a decision that skips it. */
  constructor(state: FormState, begin: () => ValidationRun | Decision) {
    this.#state = state;
    this.#begin = begin;
  }

  /** Gives the decision if it can be made now. Otherwise it starts what is missing, for `decideLater` to wait for. */
  decideNow(): Decision | undefined {
    if (this.#isRefusedByFeature) return 'refused';
    if (this.#waitsForFeatures('checking')) return undefined;
    const decision = this.#validate();
    return decision === 'passed' && this.#waitsForFeatures('sending') ? undefined : decision;
  }

  /**
   * Waits for a decision about the values as they then are. Unless the attempt has been called off, `act` is called
   * in that same task, so that nothing can change in between. If `act` does not send, the attempt ends.
   */
  async decideLater(attempt: Attempt, act: (decision: Decision) => void): Promise<void> {
    const state = this.#state;
    let decision: Decision | undefined;
    attempt.startWaiting();
    while (!decision) {
      await this.#nextChange;
      // A form ignores requestSubmit() until its current submit event has fully unwound.
      await new Promise((resolve) => setTimeout(resolve));
      if (attempt.stage !== 'checking') return;
      state.sync();
      decision = this.decideNow();
    }
    if (attempt.stage !== 'checking') return;
    // A field may have come during the wait, and be the reason for a refusal.
    if (decision === 'refused' && this.#validation) state.fields.revealAll();
    else if (decision === 'refused') state.fields.ensure('').reveal();
    try {
      act(decision);
    } finally {
      // This does nothing to an attempt that has gone out.
      attempt.callOff();
    }
  }

  #validate(): Decision | undefined {
    this.#validation ??= this.#begin();
    const validation = this.#validation;
    if (typeof validation === 'string') return validation;
    if (validation.startChecks() && validation.couldStillChange) {
      this.#nextChange = this.#state.notifier.next();
      return undefined;
    }
    return validation.isValid ? 'passed' : 'refused';
  }

  #waitsForFeatures(before: WorkPurpose): boolean {
    this.#nextChange = this.#state.featureWork(before)?.then((mayGoOn) => {
      this.#isRefusedByFeature = !mayGoOn;
    });
    return !!this.#nextChange;
  }
}
