import { pageWide } from '../model/page-wide.js';
import { intlLocales } from './language-tag.js';
import { matchLanguage } from './match-language.js';
import { isIsolatedAt, isolate, isolateSentence, mayChangeDirection, runsRightToLeft } from './text-direction.js';

/** A sentence with `{placeholders}`, or one for each plural category of its `count`. */
export type Template = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string });

export type Params = Record<string, unknown>;

/** Words a built-in message in a language. */
export type Say<Key extends string> = (key: Key, locale: string, params?: Params) => string;

/** Messages by key, under language tags in lower case. */
type Languages = Map<string, Record<string, Template | undefined>>;

interface Catalogue {
  languages: Languages;
  listeners: Set<() => void>;
}

// A locale loaded by its own script tag is another bundle, and must reach the same catalogue.
const catalogue: Catalogue = pageWide<Catalogue>('catalogue', {
  languages: new Map(),
  listeners: new Set(),
});

/** The author's messages again, apart. Those for `pt` must win over the file for `pt-PT`, though that is the nearer tag. */
const authored = /* @__PURE__ */ pageWide<Languages>('authored-messages', new Map());

/** Called whenever messages are added, so that those on screen can be worded again. */
export const catalogueListeners: Set<() => void> = catalogue.listeners;

/** Adds to a language's messages. With `keepsExisting`, a message that is there already is not replaced. */
export function addMessages(
  locale: string,
  messages: Record<string, Template | undefined>,
  keepsExisting?: boolean,
): void {
  const tag = locale.toLowerCase();
  const before = catalogue.languages.get(tag);
  catalogue.languages.set(tag, keepsExisting ? { ...messages, ...before } : { ...before, ...messages });
  for (const listener of catalogue.listeners) listener();
}

/** Adds an author's messages, which win over those of any language file. */
export function addAuthoredMessages(locale: string, messages: Record<string, Template | undefined>): void {
  const tag = locale.toLowerCase();
  authored.set(tag, { ...authored.get(tag), ...messages });
  addMessages(tag, messages);
}

/** Whether any messages are loaded under one of the tags that `matchLanguage` gives. */
export const hasMessages = (tag: string): boolean => catalogue.languages.has(tag);

const ENGLISH_LOCALE = /^en(-[A-Z]{2})?$/;
const UP_TO_THREE_DIGITS = /^\d{1,3}$/;
const PLACEHOLDER = /{(\w+)}/g;
/** A day is passed as its midnight in UTC. It is Gregorian in Thai and Persian too, as in the box that it is about. */
const LONG_DAY: Intl.DateTimeFormatOptions = { dateStyle: 'long', calendar: 'gregory', timeZone: 'UTC' };

interface Translation {
  template: Template;
  /** The language that it is written in, which need not be the page's. */
  tag: string;
}

function findIn(languages: Languages, tags: string[], key: string): Translation | undefined {
  for (const tag of tags) {
    const template = languages.get(tag)?.[key];
    if (template != null) return { template, tag };
  }
  return undefined;
}

function translation(key: string, locale: string): Translation | undefined {
  if (!catalogue.languages.size) return undefined;
  const { tags, tagsOrOther } = matchLanguage(locale);
  return findIn(authored, tags, key) ?? findIn(catalogue.languages, [...tagsOrOther, 'en'], key);
}

// Making a formatter takes far longer than using it. Only the latest is kept, as a server may be sent any locale.
let latestNumberFormat: { locale: string; formatter: Intl.NumberFormat } | undefined;
let latestPluralRules: { locale: string; rules: Intl.PluralRules } | undefined;

function formatNumber(value: number, locale: string): string {
  // A page's first formatter takes a whole frame to make, during a keystroke. Small numbers in English need none.
  if (ENGLISH_LOCALE.test(locale) && UP_TO_THREE_DIGITS.test(`${value}`)) return `${value}`;
  if (latestNumberFormat?.locale !== locale) {
    const formatter = new Intl.NumberFormat(intlLocales(locale), { maximumFractionDigits: 20 });
    latestNumberFormat = { locale, formatter };
  }
  return latestNumberFormat.formatter.format(value);
}

function formatValue(value: unknown, locale: string): string {
  if (typeof value === 'number') return formatNumber(value, locale);
  if (value instanceof Date) return value.toLocaleDateString(intlLocales(locale), LONG_DAY);
  return `${value ?? ''}`;
}

function pluralOf(count: number, locale: string): Intl.LDMLPluralRule {
  // English is answered here, because asking `Intl` takes longer than wording the rest of the message.
  if (locale === 'en') return count === 1 ? 'one' : 'other';
  if (latestPluralRules?.locale !== locale) {
    latestPluralRules = { locale, rules: new Intl.PluralRules(intlLocales(locale)) };
  }
  return latestPluralRules.rules.select(count);
}

/** Fills placeholders in a single pass, so that braces inside a value stay as they are. Given a direction, it isolates. */
function fill(sentence: string, locale: string, params: Params, isRightToLeft?: boolean): string {
  return sentence.replace(PLACEHOLDER, (placeholder, name: string, index: number) => {
    function write(value: unknown): string {
      if (Array.isArray(value)) return value.map(write).join(', ');
      const text = formatValue(value, locale);
      return isRightToLeft === undefined || isIsolatedAt(sentence, index) ? text : isolate(text, isRightToLeft);
    }
    return Object.hasOwn(params, name) ? write(params[name]) : placeholder;
  });
}

/** Words a template: picks its plural form, and fills in its values so that none of them can scramble it. */
export function fillTemplate(template: Template, locale: string, params: Params = {}, pluralLocale = locale): string {
  if (typeof template !== 'string') {
    template = template[pluralOf(params.count as number, pluralLocale)] ?? template.other;
  }
  const plain = fill(template, locale, params);
  const words = mayChangeDirection(plain) && template.replace(PLACEHOLDER, '');
  // A value that stands alone has no words to change places with.
  if (!words) return plain;
  const pageIsRightToLeft = matchLanguage(locale).isRightToLeft;
  const isRightToLeft = runsRightToLeft(words) ?? runsRightToLeft(plain) ?? pageIsRightToLeft;
  const isolated = fill(template, locale, params, isRightToLeft);
  // An isolated value is placed by the page's direction, so a Hebrew label would come after its English sentence.
  return isolated === plain || isRightToLeft === pageIsRightToLeft
    ? isolated
    : isolateSentence(isolated, isRightToLeft);
}

/**
 * Makes the function that words one section's messages. The catalogue is split into sections so that a page loads only
 * those that it uses.
 */
export function section<Key extends string>(english: Record<Key, Template>): Say<Key> {
  return (key, locale, params) => {
    const translated = translation(key, locale);
    return fillTemplate(translated?.template ?? english[key], locale, params, translated?.tag ?? 'en');
  };
}
