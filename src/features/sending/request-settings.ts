import { keyword, reportMistake } from '../../element/mistakes.js';
import type { FormElement } from '../../form/submit/form-settings.js';

const FLAGS = ['idempotency-key', 'method-override', 'no-csrf-header', 'warn-unsaved'];

export function readCredentials(form: FormElement): RequestCredentials | undefined {
  return keyword(form, 'credentials', form.credentials, ['omit', 'same-origin', 'include']);
}

export function readExpectReply(form: FormElement): 'json' | undefined {
  return keyword(form, 'expect-reply', form.expectReply, ['json']);
}

/** Tells the author of settings that mean nothing, before anyone submits. */
export function reportWrongSettings(form: FormElement): void {
  readCredentials(form);
  readExpectReply(form);
  for (const flag of FLAGS) {
    const value = form.getAttribute(flag);
    if (value && value !== 'true' && value !== flag) {
      reportMistake(form, `${flag}="${value}" takes no value. Write ${flag} alone to turn it on, or leave it out.`);
    }
  }
}
