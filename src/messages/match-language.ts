import { canonicalTag } from './language-tag.js';

export interface LanguageMatch {
  /** The tags whose messages suit the language, best first and in lower case. For `zh-TW` they end `zh-hant`, `zh`. */
  tags: string[];
  /** Those, and then the language's other written form, which is still easier to read than English. */
  tagsOrOther: string[];
  isRightToLeft: boolean;
}

const LAST_SUBTAG = /-?[^-]*$/;
/** The regions whose parent in CLDR is `pt-PT`. `Intl` does not tell a locale's parent. */
const WRITES_AS_PORTUGAL = /^pt-(AO|CH|CV|FR|GQ|GW|LU|M[OZ]|[PS]T|TL)/;
const NORWEGIAN = /^n[bno]$/;
const RIGHT_TO_LEFT_SCRIPT = /Arab|Hebr|Syrc|Thaa|Nkoo|Adlm/;

const scriptOf = (tag: string): string | undefined => new Intl.Locale(tag).maximize().script;

function findMatch(locale: string): LanguageMatch {
  const found: string[] = [];
  for (let tag = locale; tag; tag = tag.replace(LAST_SUBTAG, '')) found.push(tag);
  const language = found.pop()!;
  // The first `Intl.Locale` of a page is slow to make, and English has only one script.
  const script = language !== 'en' && scriptOf(locale);
  if (script) {
    const { region } = new Intl.Locale(locale);
    const inRegion = `${language}-${region}`;
    if (region) found.push(`${language}-${script}-${region}`);
    // Messages for `zh-HK` suit `zh-Hant-HK`, but not `zh-Hans-HK`.
    if (region && scriptOf(inRegion) === script) found.push(inRegion);
    found.push(WRITES_AS_PORTUGAL.test(inRegion) ? 'pt-PT' : `${language}-${script}`);
  }
  found.push(language);
  if (NORWEGIAN.test(language)) found.push('no', 'nb');
  const tags = found.map((tag) => tag.toLowerCase());
  const other = ['zh-hant', 'pt-pt'].filter((tag) => tag.startsWith(`${language}-`));
  return { tags, tagsOrOther: [...tags, ...other], isRightToLeft: RIGHT_TO_LEFT_SCRIPT.test(`${script}`) };
}

// Every message asks, nearly always about the same tag. Only the latest is kept, as a server may be sent any.
let latest: { locale: string; match: LanguageMatch } | undefined;

/** Where to look for a language's messages. The catalogue, the loader and the server all go by this. */
export function matchLanguage(locale: string): LanguageMatch {
  if (latest?.locale !== locale) latest = { locale, match: findMatch(canonicalTag(locale) ?? 'en') };
  return latest.match;
}
