// Generated text that comes from the catalogue. Each element carries its key, so it can follow a change of language.
import { setText } from '../../element/create.js';
import { languageOf } from '../../element/language.js';
import { sayGenerated, type generatedMessages } from '../../messages/sections/generated.js';

export type MessageKey = keyof typeof generatedMessages;

const KEY_ATTRIBUTE = 'data-lumeo-says';

/** The element gets its text from the next `translateWithin`. */
export function markForTranslation<Marked extends HTMLElement>(
  element: Marked,
  key: MessageKey,
  label?: string,
): Marked {
  element.setAttribute(KEY_ATTRIBUTE, key);
  if (label) element.dataset.label = label;
  return element;
}

/** Sets the text of the marked elements under a node, in the language of the form. */
export function translateWithin(parent: ParentNode, form: Element): void {
  const locale = languageOf(form);
  for (const element of parent.querySelectorAll<HTMLElement>(`[${KEY_ATTRIBUTE}]`)) {
    const key = element.getAttribute(KEY_ATTRIBUTE) as MessageKey;
    setText(element, sayGenerated(key, locale, { label: element.dataset.label }));
  }
}
