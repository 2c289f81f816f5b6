import { reportMistake } from '../../element/mistakes.js';
import { intlLocales } from '../../messages/language-tag.js';
import { countDecimals, movePoint } from './canonical.js';
import { readAffixed } from './number-affixes.js';
import { notationOf, readNumber, toPlainText, writeNumber, type Notation } from './number-text.js';
import { currencySymbols, percentSymbols } from './unit-names.js';

/** The most that `Intl.NumberFormat` shows in every browser. */
const MOST_DECIMALS = 20;

/** Such decimals may be thousands with another language's mark. Their last zero would hide them from the step's check. */
const MAY_BE_THOUSANDS = /^-?[1-9]\d{0,2}\.\d\d0$/;

export interface FormatSettings {
  currency?: string;
  percent?: boolean;
  fractionDigits?: number;
}

/** How numbers are written and read in one language: as they are, as money or as percentages. It never rounds. */
export class NumberFormat {
  readonly currency?: string;
  readonly notation: Notation;
  /** It has no unit and no set decimal places, and is not grouped. */
  readonly isPlain: boolean;
  /** How many places further right the point is shown than it is held: two for a percentage. */
  readonly shift: number;
  /** The decimal places that are always shown, counted in the held value: four for 14.35%. */
  readonly heldDecimals: number = 0;

  readonly #locale: string;
  readonly #formatter?: Intl.NumberFormat;
  #symbols?: string[];

  constructor(locale: string, { currency, percent, fractionDigits }: FormatSettings) {
    this.#locale = locale;
    this.currency = currency;
    this.notation = notationOf(locale, currency);
    this.isPlain = !currency && !percent && fractionDigits === undefined;
    this.shift = percent && !currency ? 2 : 0;
    if (this.isPlain) return;

    const styleWithoutCurrency = percent ? 'percent' : 'decimal';
    this.#formatter = new Intl.NumberFormat(intlLocales(locale), {
      style: currency ? 'currency' : styleWithoutCurrency,
      currency,
      minimumFractionDigits: fractionDigits,
      maximumFractionDigits: MOST_DECIMALS,
    });
    this.heldDecimals = this.#formatter.resolvedOptions().minimumFractionDigits! + this.shift;
  }

  /** With its symbol and its groups. */
  write(canonical: string): string {
    const showsEveryDigit = this.#formatter && canonical && countDecimals(canonical) - this.shift <= MOST_DECIMALS;
    // Intl takes text as an exact decimal.
    return showsEveryDigit ? this.#formatter.format(canonical as `${number}`) : this.writeBare(canonical);
  }

  /** Only the digits, the sign and the decimal mark. */
  writeBare(canonical: string): string {
    return writeNumber(this.isPlain ? canonical : movePoint(canonical, this.shift), this.#locale, this.notation);
  }

  /**
   * The canonical form of typed text: `''` for none, and nothing if it is no number in this format.
   * `unit` is what the page shows beside the box, and `step` is the step in force.
   */
  read(typed: string, unit = '', step = 'any'): string | undefined {
    const text = toPlainText(typed, this.#locale, this.notation);
    if (this.#mayBeCentsOnly(text, unit)) return undefined;
    // Beside Arabic digits a comma may be meant as the decimal mark, which looks like it. Beside others it groups.
    const commaGroups = this.notation.decimal === '\u066b' && !/[\u0660-\u0669\u060c]/.test(typed);
    const notation = commaGroups ? { ...this.notation, groupsWithEither: true } : this.notation;
    const readBare = (bare: string): string | undefined => readNumber(bare, this.#locale, notation);
    const shown = readBare(text) ?? readAffixed(text, this.#symbolsFor(text, unit), !this.isPlain, readBare);
    if (shown && this.#mayBeThousands(shown, step)) return undefined;
    return shown && !this.isPlain ? movePoint(shown, -this.shift) : shown;
  }

  /** On a price, the dash of "-,50" may stand for no whole units. Only the English "-.50" is surely negative. */
  #mayBeCentsOnly(text: string, unit: string): boolean {
    const dashAndMark = /^en\b/.test(this.#locale) ? /- ?,\d/ : /- ?[.,]\d/;
    return dashAndMark.test(text) && (!!this.currency || /\p{Sc}/u.test(text + unit));
  }

  #mayBeThousands(shown: string, step: string): boolean {
    if (this.shift || !MAY_BE_THOUSANDS.test(shown)) return false;
    // A measurement may be written with spare zeros, as in "2.500". A count is not.
    if (this.isPlain) return Number.isInteger(+step) && Number.isInteger(+shown);
    return this.heldDecimals < 3 && (step === 'any' || countDecimals(step) < 3);
  }

  #symbolsFor(text: string, unit: string): string[] {
    if (this.shift) return (this.#symbols ??= percentSymbols(this.#locale));
    if (this.currency) return (this.#symbols ??= currencySymbols(this.currency, this.#locale));
    // With no currency, a sign beside the box says which is meant. Failing that, any is, but cents are not whole units.
    const signs = unit.match(/\p{Sc}/gu) ?? text.match(/(?![¢￠])\p{Sc}/u) ?? [];
    // People repeat a unit that is a word, such as "kr".
    return /\p{L}/u.test(unit) ? [unit.trim(), ...signs] : signs;
  }
}

/** Making a formatter takes far longer than using it, and a list's rows all want the same one. */
const formats = new Map<string, NumberFormat>();

/** An attribute that makes no sense is reported, and counts as unset. */
function readSettings(host: Element): FormatSettings {
  const code = host.getAttribute('currency');
  const digits = host.getAttribute('fraction-digits');
  const currency = code && /^[a-z]{3}$/i.test(code) ? code.toUpperCase() : undefined;
  const fractionDigits = digits && +digits >= 0 && +digits <= MOST_DECIMALS ? Math.floor(+digits) : undefined;
  if ((code && !currency) || (digits && fractionDigits === undefined)) {
    reportMistake(host, 'currency takes a code such as "EUR", and fraction-digits a number from 0 to 20.');
  }
  return { currency, percent: host.hasAttribute('percent'), fractionDigits };
}

/** The format that an element's attributes ask for. It is the same object until they or the language change. */
export function formatOf(host: Element, locale: string): NumberFormat {
  const settings = readSettings(host);
  const key = [locale, ...Object.values(settings)].join();
  if (!formats.has(key)) formats.set(key, new NumberFormat(locale, settings));
  return formats.get(key)!;
}
