import type { FormController } from '../../controller/form-controller.js';
import type { ReplyReader } from '../../controller/server-errors.js';
import { keyword, reportMistake } from '../../element/mistakes.js';
import type { SteadyElement } from '../../element/steady-element.js';
import type { RuleSelector } from '../../validation/validator.js';

/** A `<lumeo-form>` with the settings that are read outside it. `LumeoForm` says what each means. */
export interface FormElement extends SteadyElement {
  readonly controller: FormController;
  for?: string;
  action?: string;
  method?: string;
  enctype?: string;
  target?: string;
  autocomplete?: string;
  validator?: unknown;
  ruleSets?: string;
  selector?: RuleSelector;
  enhance?: boolean;
  headers?: HeadersInit;
  credentials?: string;
  expectReply?: string;
  idempotencyKey?: boolean;
  methodOverride?: boolean;
  noCsrfHeader?: boolean;
  replyReader?: ReplyReader;
  submitTimeoutMs?: number;
  resetOnSuccess?: boolean;
  fromQuery?: boolean;
}

const FLAGS = ['idempotency-key', 'method-override', 'no-csrf-header'];

export const splitRuleSets = (names?: string | null): string[] | undefined => names?.match(/\S+/g) ?? undefined;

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
