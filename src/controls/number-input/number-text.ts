// Between a number as people write it and its canonical form, which is HTML's. Both are text, so no digit is lost.
import { intlLocales } from '../../messages/language-tag.js';
import { plainDigits } from '../base/text/plain-digits.js';

export interface Notation {
  decimal: string;
  group: string;
  /** How few digits a middle group may have: two in India. */
  groupSize: number;
  /** A single point or comma that is not the decimal mark groups digits too, although Intl writes another mark. */
  groupsWithEither: boolean;
  format: Intl.NumberFormat;
}

const PERSIAN = /^fa\b/;
/** Persian writes a slash for the decimal mark. But "1/2" may be a half. */
const DECIMAL_SLASH = /(?<=\d)\/(?=\d)/;
const SIMPLE_FRACTION = /(?<!\d)([1-9])\/(\d)(?!\d)/;

const notations: Record<string, Notation> = {};

/** Money may have marks of its own: Austria groups other numbers with a space, and amounts with a point. */
export function notationOf(locale: string, currency?: string): Notation {
  const key = `${locale} ${currency}`;
  if (!notations[key]) {
    const style = currency ? 'currency' : 'decimal';
    const parts = new Intl.NumberFormat(intlLocales(locale), {
      style,
      currency,
      minimumFractionDigits: 1,
    }).formatToParts(1000000.5);
    const [decimal, group] = ['decimal', 'group'].map((type) => parts.find((part) => part.type === type)!.value);
    const middleGroup = parts.filter(({ type }) => type === 'integer')[1].value;
    notations[key] = {
      decimal,
      group,
      groupSize: [...middleGroup].length,
      // Forints have no decimals to confuse a group with.
      groupsWithEither: PERSIAN.test(locale) || (currency === 'HUF' && decimal === ','),
      format: new Intl.NumberFormat(intlLocales(locale)),
    };
  }
  return notations[key];
}

/** Leaves only ASCII digits, signs and marks. Whatever groups digits, other than a point or a comma, becomes a space. */
export function toPlainText(typed: string, locale: string, { decimal }: Notation): string {
  const decimalMark = decimal === ',' ? ',' : '.';
  return (
    plainDigits(typed, locale)
      // Invisible marks of direction.
      .replace(/\p{Cf}/gu, '')
      .trim()
      // Only the full-width forms: normalising all of it would read 5² as 52.
      .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
      // Dashes, the minus sign, and the long vowel mark that a Japanese keyboard gives for its minus key.
      .replace(/[\u2010-\u2014\u2212]|(?<![\u30a1-\u30fa])\u30fc/g, '-')
      // The ideographic full stop, and the Arabic comma and decimal mark.
      .replace('\u3002', '.')
      .replaceAll('\u060c', ',')
      .replace('\u066b', decimalMark)
      // Cape Verde writes its currency's sign as the decimal mark.
      .replace(decimal, decimalMark)
      // A tab parts two cells of a spreadsheet, and not two groups of digits.
      .replace(/[^\S\t\r\n]|['\u2019\u066c\u2e41]/g, ' ')
      .replace(/^([+-]) /, '$1')
  );
}

/** The canonical form of typed text: `''` for none, and nothing if it is no number or could be read in two ways. */
export function readNumber(typed: string, locale: string, notation = notationOf(locale)): string | undefined {
  const { decimal, group, groupSize, groupsWithEither } = notation;
  const [decimalMark, otherMark] = decimal === ',' ? [',', '.'] : ['.', ','];
  let text = toPlainText(typed, locale, notation);
  if (!text) return '';
  const [, numerator, denominator] = SIMPLE_FRACTION.exec(text) ?? [];
  if (PERSIAN.test(locale) && !(numerator < denominator)) text = text.replace(DECIMAL_SLASH, decimalMark);

  // A phone's keypad may offer only the other mark. It is a decimal mark wherever it cannot be meant to group.
  const cannotBeGrouped = new RegExp(`^[+-]?(0*[${otherMark}]\\d*|\\d+[${otherMark}](\\d{0,2}|\\d{4,}))$`);
  if (cannotBeGrouped.test(text)) text = text.replace(otherMark, decimalMark);

  // Where spaces group, "1.234" is in doubt. With a second mark, as in "1.234,5", it is not.
  const groupMarks = group === otherMark || groupsWithEither || /[.,].*[.,]/.test(text) ? ` ${otherMark}` : ' ';
  const grouped = `[1-9]\\d{0,2}(?<mark>[${groupMarks}])(?:\\d{${groupSize},3}\\k<mark>)*\\d{3}`;
  const number = `^(?<sign>[+-]?)(?<whole>\\d*|${grouped})(?:[${decimalMark}](?<fraction>\\d*))?(?<exponent>e[+-]?\\d+)?$`;
  const { sign, whole, fraction, exponent = '' } = new RegExp(number, 'i').exec(text)?.groups ?? {};
  if (!whole && !fraction) return undefined;
  const digits = whole.replace(/\D|^0+/g, '') || '0';
  return (sign === '-' ? sign : '') + digits + (fraction ? `.${fraction}` : '') + exponent.toLowerCase();
}

function significantDigits(number: string): string {
  return number.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');
}

/** Whether a JavaScript number holds every digit of it. */
export function isExact(canonical: string): boolean {
  return significantDigits(canonical) === significantDigits(`${Number(canonical)}`);
}

/** In the locale's digits and decimal mark. It is not grouped, because it may be a year. */
export function writeNumber(canonical: string, locale: string, { decimal, format } = notationOf(locale)): string {
  return canonical.replace('.', decimal).replace(/\d/g, (digit) => format.format(+digit));
}
