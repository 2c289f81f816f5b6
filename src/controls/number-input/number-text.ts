// Between a number as people write it and its canonical form, which is HTML's. Both are text, so no digit is lost.
import { plainDigits } from '../base/text/plain-digits.js';

interface Notation {
  decimal: string;
  group: string;
  /** How few digits a middle group may have: two in India. */
  groupSize: number;
  format: Intl.NumberFormat;
}

const notations: Record<string, Notation> = {};

function notationOf(locale: string): Notation {
  if (!notations[locale]) {
    const format = new Intl.NumberFormat(locale);
    const parts = format.formatToParts(1000000.5).map(({ value }) => value);
    notations[locale] = { decimal: parts.at(-2)!, group: parts[1], groupSize: [...parts[2]].length, format };
  }
  return notations[locale];
}

/** The canonical form of typed text: `''` for none, and nothing if it is no number or could be read in two ways. */
export function readNumber(typed: string, locale: string): string | undefined {
  const { decimal, group, groupSize } = notationOf(locale);
  const [point, other] = decimal === ',' ? ',.' : '.,';
  let text = plainDigits(typed, locale)
    .replace(/\p{Cf}/gu, '')
    .trim()
    // Only the full-width forms: normalising all of it would read 5² as 52.
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[\u2010-\u2013\u2212\u30fc]/g, '-')
    .replace('\u3002', '.')
    .replace('\u066b', point)
    .replace(/[\s'\u2019\u066c\u2e41]/g, ' ')
    .replace(/^([+-]) /, '$1');
  if (!text) return '';

  // A phone's keypad may offer only the other mark. It is a decimal mark wherever it cannot be meant to group.
  if (new RegExp(`^[+-]?(0*[${other}]\\d*|\\d+[${other}](\\d{0,2}|\\d{4,}))$`).test(text)) {
    text = text.replace(other, point);
  }
  const grouped = `[1-9]\\d{0,2}([ ${group === other ? other : ''}])(?:\\d{${groupSize},3}\\3)*\\d{3}`;
  const match = new RegExp(`^([+-]?)(\\d*|${grouped})(?:[${point}](\\d*))?(e[+-]?\\d+)?$`, 'i').exec(text);
  const [, sign, whole, , fraction, exponent = ''] = match ?? [];
  if (!whole && !fraction) return undefined;
  const digits = whole.replace(/\D|^0+/g, '') || '0';
  return (sign === '-' ? sign : '') + digits + (fraction ? `.${fraction}` : '') + exponent.toLowerCase();
}

/** Whether a JavaScript number holds every digit of it. */
export function isExact(canonical: string): boolean {
  const [given, held] = [canonical, `${+canonical}`].map((text) =>
    text.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, ''),
  );
  return given === held;
}

/** In the locale's digits and decimal mark. It is not grouped, because it may be a year. */
export function writeNumber(canonical: string, locale: string): string {
  const { decimal, format } = notationOf(locale);
  return canonical.replace('.', decimal).replace(/\d/g, (digit) => format.format(+digit));
}
