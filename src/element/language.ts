/** Called when a `lang` attribute in the document changes. */
const listeners = new Set<() => void>();
let observer: MutationObserver | undefined;

/** The nearest `lang`, across shadow roots. A missing or malformed tag counts as English. */
export function languageOf(element: Element): string {
  const holder = element.closest('[lang]');
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  if (!holder) return host instanceof Element ? languageOf(host) : 'en';
  try {
    return Intl.getCanonicalLocales(holder.getAttribute('lang')!.replace(/_/g, '-'))[0];
  } catch {
    return 'en';
  }
}

/** Calls back when a language in the document may have changed. Returns the function that stops it. */
export function watchLanguage(listener: () => void): () => void {
  observer ??= new MutationObserver(() => listeners.forEach((each) => each()));
  if (!listeners.size) observer.observe(document, { subtree: true, attributeFilter: ['lang'] });
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
    if (!listeners.size) observer!.disconnect();
  };
}
