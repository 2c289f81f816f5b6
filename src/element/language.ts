import { canonicalTag } from '../messages/language-tag.js';
import { isElement } from './any-window.js';
import { closest } from './selecting.js';

/** Called when a `lang` attribute in the document changes. */
const listeners = new Set<() => void>();
let observer: MutationObserver | undefined;
/** Every field asks, and nearly always about the same tag. */
let last: { tag: string; locale: string } | undefined;

/** The nearest `lang`, across shadow roots. A missing or malformed tag counts as English. */
export function languageOf(element: Element): string {
  const holder = closest(element, '[lang]');
  if (!holder) {
    const { host } = element.getRootNode() as Partial<ShadowRoot>;
    return isElement(host) ? languageOf(host) : 'en';
  }
  const tag = holder.getAttribute('lang')!;
  if (tag !== last?.tag) last = { tag, locale: canonicalTag(tag) ?? 'en' };
  return last.locale;
}

// As a closure inside watchLanguage, this would keep the first listener, and so its element, alive for ever.
const tellListeners = (): void => listeners.forEach((listener) => listener());

/** Calls back when a language in the document may have changed. Returns the function that stops it. */
export function watchLanguage(listener: () => void): () => void {
  observer ??= new MutationObserver(tellListeners);
  if (!listeners.size) observer.observe(document, { subtree: true, attributeFilter: ['lang'] });
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
    if (!listeners.size) observer!.disconnect();
  };
}
