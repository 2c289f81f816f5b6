import { hasMessages } from '../messages/catalogue.js';
import { canonicalTag } from '../messages/language-tag.js';
import { matchLanguage } from '../messages/match-language.js';

// Anyone can send a header, and each of its tags costs some calls of `Intl`. Browsers stay far below both limits.
const MOST_ENTRIES = 32;
const LONGEST_ENTRY = 100;

const WEIGHT = /;\s*q\s*=\s*([\d.]+)/i;

/** The well-formed tags that a header accepts, the most wanted first. `*` accepts any language, and so English. */
function acceptedTags(header: string): string[] {
  return header
    .split(',', MOST_ENTRIES)
    .filter((entry) => entry.length <= LONGEST_ENTRY)
    .map((entry) => ({ range: entry.split(';')[0].trim(), weight: Number(WEIGHT.exec(entry)?.[1] ?? 1) }))
    .filter(({ weight }) => weight > 0)
    .sort((one, other) => other.weight - one.weight)
    .flatMap(({ range }) => (range === '*' ? 'en' : (canonicalTag(range) ?? [])));
}

/**
 * The locale for a tag or an Accept-Language header: the most wanted language that has messages. Where the messages
 * will be the English ones, it is the most wanted of all, which still decides `context.locale` and how numbers look.
 */
export function toLocale(given: unknown): string {
  if (typeof given !== 'string' || given === 'en') return 'en';
  const accepted = acceptedTags(given);
  for (const locale of accepted) {
    const { tagsOrOther } = matchLanguage(locale);
    if (tagsOrOther.some((tag) => tag !== 'en' && hasMessages(tag))) return locale;
    if (tagsOrOther.includes('en')) break;
  }
  return accepted[0] ?? 'en';
}
