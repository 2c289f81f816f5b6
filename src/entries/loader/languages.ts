import { isElement } from '../../element/any-window.js';
import { languageOf } from '../../element/language.js';
import { matches } from '../../element/selecting.js';

/** English is in the core. */
const LANGUAGES: Record<string, () => Promise<unknown>> = {
  ar: () => import('../../messages/locales/ar.js'),
  de: () => import('../../messages/locales/de.js'),
  es: () => import('../../messages/locales/es.js'),
  fr: () => import('../../messages/locales/fr.js'),
  it: () => import('../../messages/locales/it.js'),
  ja: () => import('../../messages/locales/ja.js'),
  nl: () => import('../../messages/locales/nl.js'),
  pl: () => import('../../messages/locales/pl.js'),
  pt: () => import('../../messages/locales/pt.js'),
  zh: () => import('../../messages/locales/zh.js'),
};

/** Nothing waits for a language. Until it comes, or if it fails, the messages are in English. */
export function loadLanguageOf(element: Element): void {
  const [language] = languageOf(element).split('-');
  if (Object.hasOwn(LANGUAGES, language) && !document.querySelector(`script[src*="locales/${language}.js"]`)) {
    LANGUAGES[language]().catch(() => {});
  }
}

/** Loads the languages that certain elements in a tree stand in, and not those of other text, such as a language menu. */
export function loadLanguagesAround(selector: string, tree: ParentNode): void {
  for (const part of [tree, ...tree.querySelectorAll('[lang]')]) {
    if (isElement(part) && (matches(part, selector) || part.querySelector(selector))) loadLanguageOf(part);
  }
}
