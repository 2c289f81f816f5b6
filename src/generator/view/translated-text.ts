import { setText } from '../../element/create.js';
import { languageOf } from '../../element/language.js';
import { sayGenerated, type generatedMessages } from '../../messages/sections/generated.js';

type Key = keyof typeof generatedMessages;

const SAYS = 'data-lumeo-says';

/** Marks an element whose text comes from the catalogue. */
export function worded<Marked extends HTMLElement>(element: Marked, key: Key, label?: string): Marked {
  element.setAttribute(SAYS, key);
  if (label) element.dataset.label = label;
  return element;
}

/** Words the marked elements under a node, in the language of the form. */
export function reword(parent: ParentNode, form: Element): void {
  const locale = languageOf(form);
  for (const element of parent.querySelectorAll<HTMLElement>(`[${SAYS}]`)) {
    setText(element, sayGenerated(element.getAttribute(SAYS) as Key, locale, { label: element.dataset.label }));
  }
}
