import { keyword, reportMistake } from '../../element/mistakes.js';
import type { FormScope } from '../../form/binding/form-scope.js';
import { bootstrapLook } from './bootstrap-look.js';
import { govukLook } from './govuk-look.js';
import type { Look } from './look.js';
import { plainLook } from './plain-look.js';

export interface Settings {
  /** There is none without `inline-messages`. */
  look?: Look;
  invalidClass: string;
  messageClass: string;
}

const LOOKS = { bootstrap: bootstrapLook, govuk: govukLook };

function lookOf(host: Element): Look | undefined {
  const value = host.getAttribute('inline-messages');
  // A framework writes a boolean as text.
  if (value === null || value === 'false') return undefined;
  const name = value === 'true' ? undefined : keyword(host, 'inline-messages', value, ['bootstrap', 'govuk']);
  return name ? LOOKS[name] : plainLook;
}

/** There it is a widget that keeps its controls from the page's form. With no `action`, that is more likely a slip. */
export function reportIfInsideForm({ element, owner }: FormScope): void {
  if (!owner?.hasOwnForm || !element.matches('form :not([action],[enhance])')) return;
  reportMistake(element, 'it is inside a <form>, which will not send its controls. Put it around that <form> instead.');
}

export function readSettings(host: Element): Settings {
  return {
    look: lookOf(host),
    invalidClass: host.getAttribute('invalid-class') ?? '',
    messageClass: host.getAttribute('message-class') ?? '',
  };
}
