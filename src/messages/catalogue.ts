import { pageWide } from '../model/page-wide.js';

/** A sentence with `{placeholders}`, or one for each plural category of its `count`. */
export type Template = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string });

export type Params = Record<string, unknown>;

/** Words a built-in message in a language. */
export type Say<Key extends string> = (key: Key, locale: string, params?: Params) => string;

interface Catalogue {
  languages: Map<string, Record<string, Template | undefined>>;
  listeners: Set<() => void>;
}

// A locale loaded by its own script tag is another bundle, and must reach the same catalogue.
const catalogue: Catalogue = pageWide<Catalogue>('catalogue', {
  languages: new Map(),
  listeners: new Set(),
});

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

const LAST_SUBTAG = /-?[^-]*$/;
const ENGLISH_LOCALE = /^en(-[A-Z]{2})?$/;
const UP_TO_THREE_DIGITS = /^\d{1,3}$/;
const PLACEHOLDER = /{(\w+)}/g;

/** Looks for a message under a language tag, then under its shorter forms: `pt-BR`, then `pt`. */
function translation(key: string, locale: string): Template | undefined {
  if (!locale || !catalogue.languages.size) return undefined;
  return catalogue.languages.get(locale.toLowerCase())?.[key] ?? translation(key, locale.replace(LAST_SUBTAG, ''));
}

// Making a formatter takes far longer than using it. Only the latest is kept, as a server may be sent any locale.
let latestNumberFormat: { locale: string; formatter: Intl.NumberFormat } | undefined;
let latestPluralRules: { locale: string; rules: Intl.PluralRules } | undefined;

function formatNumber(value: number, locale: string): string {
  // A page's first formatter takes a whole frame to make, during a keystroke. Small numbers in English need none.
  if (ENGLISH_LOCALE.test(locale) && UP_TO_THREE_DIGITS.test(`${value}`)) return `${value}`;
  if (latestNumberFormat?.locale !== locale) {
    latestNumberFormat = { locale, formatter: new Intl.NumberFormat(locale, { maximumFractionDigits: 20 }) };
  }
  return latestNumberFormat.formatter.format(value);
}

function formatValue(value: unknown, locale: string): string {
  if (Array.isArray(value)) return value.map((item) => formatValue(item, locale)).join(', ');
  if (typeof value === 'number') return formatNumber(value, locale);
  // A calendar day is passed as its midnight in UTC.
  if (value instanceof Date) return value.toLocaleDateString(locale, { dateStyle: 'long', timeZone: 'UTC' });
  return `${value ?? ''}`;
}

function pluralOf(count: number, locale: string): Intl.LDMLPluralRule {
  // English is answered here, because asking `Intl` takes longer than wording the rest of the message.
  if (locale === 'en') return count === 1 ? 'one' : 'other';
  if (latestPluralRules?.locale !== locale) latestPluralRules = { locale, rules: new Intl.PluralRules(locale) };
  return latestPluralRules.rules.select(count);
}

/** Fills a template's placeholders in a single pass, so that braces inside a value stay as they are. */
export function fillTemplate(template: Template, locale: string, params: Params = {}, pluralLocale = locale): string {
  if (typeof template !== 'string') {
    template = template[pluralOf(params.count as number, pluralLocale)] ?? template.other;
  }
  return template.replace(PLACEHOLDER, (placeholder, name: string) =>
    Object.hasOwn(params, name) ? formatValue(params[name], locale) : placeholder,
  );
}

/**
 * Makes the function that words one section's messages. The catalogue is split into sections so that a page loads only
 * those that it uses.
 */
export function section<Key extends string>(english: Record<Key, Template>): Say<Key> {
  return (key, locale, params) => {
    const translated = translation(key, locale);
    const template = translated ?? translation(key, 'en') ?? english[key];
    return fillTemplate(template, locale, params, translated ? locale : 'en');
  };
}
