import type { FormController } from '../../controller/form-controller.js';
import type { ReplyReader } from '../../controller/server-errors.js';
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
  warnUnsaved?: boolean;
  fromQuery?: boolean;
}

export const splitRuleSets = (names?: string | null): string[] | undefined => names?.match(/\S+/g) ?? undefined;
