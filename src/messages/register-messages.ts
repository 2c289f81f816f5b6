import { addMessages, type Template } from './catalogue.js';
import type { MessageKey } from './english.js';

/** Wording for any of the built-in messages. */
export type Messages = Partial<Record<MessageKey, Template>>;

/** Adds a language, or replaces some of its messages. Those on screen are worded again. */
export function registerMessages(locale: string, messages: Messages): void {
  addMessages(Intl.getCanonicalLocales(locale)[0], messages);
}

/** Adds a shipped language beneath the author's own wording, whichever loads first. @internal */
export function addLocale(locale: string, messages: Messages): void {
  addMessages(locale, messages, true);
}
