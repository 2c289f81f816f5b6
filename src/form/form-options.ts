// Reads a form's settings, and reports those that mean nothing.
import { keyword, reportMistake } from '../element/mistakes.js';
import type { LumeoForm } from './form.js';

const FLAGS = ['idempotency-key', 'method-override', 'no-csrf-header'];

export const splitRuleSets = (names?: string | null): string[] | undefined => names?.match(/\S+/g) ?? undefined;

export function readCredentials(form: LumeoForm): RequestCredentials | undefined {
  return keyword(form, 'credentials', form.credentials, ['omit', 'same-origin', 'include']);
}

export function readExpectReply(form: LumeoForm): 'json' | undefined {
  return keyword(form, 'expect-reply', form.expectReply, ['json']);
}

/** Tells the author before anyone submits. */
export function reportWrongOptions(form: LumeoForm): void {
  readCredentials(form);
  readExpectReply(form);
  for (const flag of FLAGS) {
    const value = form.getAttribute(flag);
    if (value && value !== 'true' && value !== flag)
      reportMistake(form, `${flag}="${value}" takes no value. Write ${flag} alone to turn it on, or leave it out.`);
  }
}
