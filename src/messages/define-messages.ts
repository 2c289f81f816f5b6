import { addMessages, section, type Say, type Template } from './catalogue.js';

/**
 * Gives the function that words a control's own messages: `say(key, locale, params)`. All messages of a page share
 * their keys, so begin yours with the control's name. A page's `registerMessages` wins over these.
 */
export function defineMessages<Key extends string>(
  english: Record<Key, Template>,
  translations: Record<string, Partial<Record<NoInfer<Key>, Template>>> = {},
): Say<Key> {
  for (const [locale, messages] of Object.entries(translations)) addMessages(locale, messages, true);
  return section(english);
}
