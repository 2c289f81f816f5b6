import { textOf } from '../../element/value-text.js';

/** What `<input type="number">` would keep of a value: a number in HTML's form, such as `1234.5`, or `''`. */
export function toCanonical(value: unknown): string {
  const text = textOf(value);
  return /^-?(\d+|\d*\.\d+)(e[+-]?\d+)?$/i.test(text) && isFinite(Number(text)) ? text : '';
}

export function toNumber(canonical: string): number | null {
  return canonical ? Number(canonical) : null;
}

/** No JavaScript number has its point further than this from its digits. */
const FURTHEST_POINT = 400;

/**
 * Multiplies by a power of ten, on the text, since in binary 14.35 / 100 is 0.14350000000000002.
 * The result is a plain decimal: it has no exponent and no needless zeros.
 */
export function movePoint(canonical: string, places: number): string {
  if (!canonical) return '';
  const [, sign, whole, fraction, exponent] = /^(-?)(\d*)\.?(\d*)e?(.*)/i.exec(canonical)!;
  const digits = (whole + fraction).replace(/^0+/, '');
  const point = digits.length - fraction.length + Number(exponent) + places;
  if (!digits) return '0';
  if (Math.abs(point) > FURTHEST_POINT) return canonical;
  const before = point > 0 ? digits.slice(0, point).padEnd(point, '0') : '0';
  const after = (point > 0 ? digits.slice(point) : '0'.repeat(-point) + digits).replace(/0+$/, '');
  return sign + before + (after && `.${after}`);
}

/** How many decimal places it needs, so none for `1.00`. */
export function countDecimals(canonical: string): number {
  return movePoint(canonical, 0).split('.')[1]?.length ?? 0;
}
