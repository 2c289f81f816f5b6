import type { Attempt, FormState } from './form-state.js';
import type { ValidationRun } from './validation-run.js';

/**
 * Keeps the form busy until a submit's checks have answered for the values as they then are. Unless an edit or a reset
 * has called the attempt off, `decide` is called in that same task, so that nothing can change in between.
 */
export async function waitForChecks(
  form: FormState,
  run: ValidationRun,
  decide: (isValid: boolean) => void,
): Promise<void> {
  const attempt: Attempt = { isWaiting: true };
  form.setAttempt(attempt);
  do {
    await form.notifier.next();
    // A form ignores requestSubmit() until its current submit event has fully unwound.
    await new Promise((resolve) => setTimeout(resolve));
    if (form.attempt !== attempt) return;
    form.sync();
  } while (run.mustWait());
  form.setAttempt();
  // A field may have come during the wait, and be the reason for a refusal.
  if (!run.isValid) form.reveal();
  decide(run.isValid);
}
