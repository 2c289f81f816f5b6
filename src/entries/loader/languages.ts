import { languageOf } from '../../element/language.js';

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

/** Loads the languages that elements stand in. Nothing waits for one: until it comes, or if it fails, they speak English. */
export function loadLanguages(elements: Element[]): void {
  for (const locale of new Set(elements.map(languageOf))) {
    const [language] = locale.split('-');
    if (Object.hasOwn(LANGUAGES, language) && !document.querySelector(`script[src*="locales/${language}.js"]`)) {
      LANGUAGES[language]().catch(() => {});
    }
  }
}
