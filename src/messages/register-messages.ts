import { addAuthoredMessages, addMessages, type Template } from './catalogue.js';
import type { MessageKey } from './english.js';
import { canonicalTag } from './language-tag.js';

/** Wording for any of the built-in messages. */
export type Messages = Partial<Record<MessageKey, Template>>;

/** Adds a language, or replaces some of its messages. Those on screen are worded again. */
export function registerMessages(locale: string, messages: Messages): void {
  // A malformed tag is left for `Intl` to refuse. Taking it for English would replace the English messages.
  addAuthoredMessages(canonicalTag(locale) ?? Intl.getCanonicalLocales(locale)[0], messages);
}

/** Adds a shipped language beneath the author's own wording, whichever loads first. @internal */
export function addLocale(locale: string, messages: Messages): void {
  addMessages(locale, messages, true);
}
