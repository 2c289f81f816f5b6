import type { Finding } from '../../messages/finding.js';
import { sayFeature } from '../../messages/sections/features.js';
import type { Outcome } from '../../messages/sections/replies.js';

/** How a submit ended, and what the form has to say about it. */
export interface Answer {
  outcome: Outcome;
  findings: Finding[];
  response?: Response;
  body?: unknown;
  error?: unknown;
  /** What was sent, if the form sent it itself. */
  request?: { url: URL; method: string };
  /** Where a redirect leads that the page is to follow. */
  nextPage?: string;
}

export const SUBMIT_FAILED: Finding = { path: '', message: ({ locale }) => sayFeature('submitFailed', locale) };

/** For a fault in the page's own code or settings. The person is told no more than that, and the author the cause. */
export function scriptFailure(outcome: Outcome, error: unknown): Answer {
  console.error('<lumeo-form>: the submit failed.', error);
  return { outcome, findings: [SUBMIT_FAILED], error };
}
