// How servers mark up the controls and the errors of a form that they have refused.
import { STYLE } from './parse-page.js';

/** A control that a person fills in. The box that clears Django's file input belongs to that input. */
export const NAMED =
  '[name]:not([type=hidden],[type=submit],[type=button],[type=checkbox][name$=-clear],button,form,a,lumeo-form-array)';
/** A control that the server has marked as wrong. */
export const FLAGGED =
  '[aria-invalid=true],.is-invalid,.input-validation-error,[name][class*=--error],:is(.field_with_errors,.has-error) [name]';
/** What lists the errors of a whole form, and may repeat those at its fields. */
export const SUMMARIES = '.alert-danger,.alert-error,#error_explanation,[class*=summary-error],[class*=error-summary]';
/** What may be a refusal's message anywhere on the page. */
export const ALERTS = `${SUMMARIES},.errorlist`;
/** What may be one inside the form. The last is the list of Rails's scaffold, which has no class. */
export const MESSAGES = `${ALERTS},[class*=error i],[id*=error i],.is-invalid~:is(.invalid-feedback,.invalid-tooltip),.invalid-feedback.d-block,.has-error .help-block,ul[class*=text-red],[${STYLE}*=red]>h2+ul`;
/** What a server renders only for an error, so that it needs no flag on its control to be believed. */
export const CERTAIN_MESSAGES = ':is(form,lumeo-form) :is(.errorlist,.govuk-error-message)';
/** Its id is made from its field's name, which may have "error" in it. */
export const HINTS = '.helptext,.govuk-hint';
export const UNSEEN = `[hidden],[${STYLE}*="display:none"],[${STYLE}*="display: none"],noscript,script,noframes`;
