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

export function addMessages(locale: string, messages: Record<string, Template | undefined>, yields?: boolean): void {
  const tag = locale.toLowerCase();
  const before = catalogue.languages.get(tag);
  catalogue.languages.set(tag, yields ? { ...messages, ...before } : { ...before, ...messages });
  for (const listener of catalogue.listeners) listener();
}

/** The first of a tag and its shorter forms that has the message: `pt-BR`, then `pt`. */
function translation(key: string, locale: string): Template | undefined {
  return locale && catalogue.languages.size
    ? (catalogue.languages.get(locale.toLowerCase())?.[key] ?? translation(key, locale.replace(/-?[^-]*$/, '')))
    : undefined;
}

/** Making a formatter takes far longer than using it. Only the latest are kept, as a server may be sent any locale. */
let numbers: [string, Intl.NumberFormat] | undefined;
let plurals: [string, Intl.PluralRules] | undefined;

function formatValue(value: unknown, locale: string): string {
  if (Array.isArray(value)) return value.map((item) => formatValue(item, locale)).join(', ');
  if (typeof value === 'number') {
    // The first formatter of a page takes a whole frame to make, and that would fall on a keystroke.
    if (/^en(-[A-Z]{2})? \d{1,3}$/.test(`${locale} ${value}`)) return `${value}`;
    if (numbers?.[0] !== locale) numbers = [locale, new Intl.NumberFormat(locale, { maximumFractionDigits: 20 })];
    return numbers[1].format(value);
  }
  // A calendar day is passed as its midnight in UTC.
  if (value instanceof Date) return value.toLocaleDateString(locale, { dateStyle: 'long', timeZone: 'UTC' });
  return `${value ?? ''}`;
}

function pluralOf(count: number, locale: string): Intl.LDMLPluralRule {
  // Asking `Intl` takes longer than the rest of a message.
  if (locale === 'en') return count === 1 ? 'one' : 'other';
  if (plurals?.[0] !== locale) plurals = [locale, new Intl.PluralRules(locale)];
  return plurals[1].select(count);
}

/** Fills a template's placeholders once, so that braces in a value stay text. */
export function fillTemplate(template: Template, locale: string, params: Params = {}, pluralLocale = locale): string {
  if (typeof template !== 'string') {
    template = template[pluralOf(params.count as number, pluralLocale)] ?? template.other;
  }
  return template.replace(/{(\w+)}/g, (placeholder, name: string) =>
    Object.hasOwn(params, name) ? formatValue(params[name], locale) : placeholder,
  );
}

/** Makes the `say` of one section of the catalogue. Sections are apart so that a page loads only those it uses. */
export function section<Key extends string>(english: Record<Key, Template>): Say<Key> {
  return (key, locale, params) => {
    const translated = translation(key, locale);
    const template = translated ?? translation(key, 'en') ?? english[key];
    return fillTemplate(template, locale, params, translated ? locale : 'en');
  };
}
