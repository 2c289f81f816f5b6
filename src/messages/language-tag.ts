/** What a system's locale has beyond a tag: `.UTF-8` or `@euro`, and WordPress's name for Portugal's new spelling. */
const SYSTEM_SUFFIX = /([.@]|_ao90).*/i;

/** A language tag in its standard form, also from `de_DE.UTF-8` or the old `iw`. A malformed one gives nothing. */
export function canonicalTag(given: string): string | undefined {
  try {
    return Intl.getCanonicalLocales(given.trim().replace(SYSTEM_SUFFIX, '').replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
}

/**
 * What to give `Intl` in place of a bare tag. For a language that it has no data for, it would otherwise use the
 * machine's own. Chromium has none for Nynorsk.
 */
export function intlLocales(locale: string): string[] {
  const tag = canonicalTag(locale) ?? 'en';
  return [tag, /^n[no]\b/.test(tag) ? 'nb' : 'en'];
}
