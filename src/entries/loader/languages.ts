import { isElement } from '../../element/any-window.js';
import { languageOf } from '../../element/language.js';
import { matches } from '../../element/selecting.js';
import { matchLanguage } from '../../messages/match-language.js';

/** By tag in lower case, as `matchLanguage` gives them. English is in the core. */
const LANGUAGES: Record<string, () => Promise<unknown>> = {
  ar: () => import('../../messages/locales/ar.js'),
  cs: () => import('../../messages/locales/cs.js'),
  da: () => import('../../messages/locales/da.js'),
  de: () => import('../../messages/locales/de.js'),
  el: () => import('../../messages/locales/el.js'),
  es: () => import('../../messages/locales/es.js'),
  fa: () => import('../../messages/locales/fa.js'),
  fi: () => import('../../messages/locales/fi.js'),
  fr: () => import('../../messages/locales/fr.js'),
  he: () => import('../../messages/locales/he.js'),
  hi: () => import('../../messages/locales/hi.js'),
  hu: () => import('../../messages/locales/hu.js'),
  id: () => import('../../messages/locales/id.js'),
  it: () => import('../../messages/locales/it.js'),
  ja: () => import('../../messages/locales/ja.js'),
  ko: () => import('../../messages/locales/ko.js'),
  nb: () => import('../../messages/locales/nb.js'),
  nl: () => import('../../messages/locales/nl.js'),
  pl: () => import('../../messages/locales/pl.js'),
  pt: () => import('../../messages/locales/pt.js'),
  'pt-pt': () => import('../../messages/locales/pt-PT.js'),
  ro: () => import('../../messages/locales/ro.js'),
  ru: () => import('../../messages/locales/ru.js'),
  sk: () => import('../../messages/locales/sk.js'),
  sv: () => import('../../messages/locales/sv.js'),
  th: () => import('../../messages/locales/th.js'),
  tr: () => import('../../messages/locales/tr.js'),
  uk: () => import('../../messages/locales/uk.js'),
  vi: () => import('../../messages/locales/vi.js'),
  zh: () => import('../../messages/locales/zh.js'),
  'zh-hant': () => import('../../messages/locales/zh-Hant.js'),
};

/** Nothing waits for a language. Until it comes, or if it fails, the messages are in English. */
export function loadLanguageOf(element: Element): void {
  const language = matchLanguage(languageOf(element)).tags.find((tag) => Object.hasOwn(LANGUAGES, tag));
  if (language && !document.querySelector(`script[src*="locales/${language}.js" i]`)) {
    LANGUAGES[language]().catch(() => {});
  }
}

/** Loads the languages that certain elements in a tree stand in, and not those of other text, such as a language menu. */
export function loadLanguagesAround(selector: string, tree: ParentNode): void {
  for (const part of [tree, ...tree.querySelectorAll('[lang]')]) {
    if (isElement(part) && (matches(part, selector) || part.querySelector(selector))) loadLanguageOf(part);
  }
}
