// The browser and the server both import this file.

export const isRightToLeft = (tag) => /^(ar|fa|he)\b/i.test(tag);

/** The `lang` and `dir` for a page whose address may end in `?lang=he`. */
export function languageAskedBy(searchParams) {
  const lang = searchParams.get('lang') || 'en';
  return { lang, dir: isRightToLeft(lang) ? 'rtl' : 'ltr' };
}
