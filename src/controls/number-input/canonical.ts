import { textOf } from '../../element/value-text.js';

/** What `<input type="number">` would keep of a value: a number in HTML's form, such as `1234.5`, or `''`. */
export function toCanonical(value: unknown): string {
  const text = textOf(value);
  return /^-?(\d+|\d*\.\d+)(e[+-]?\d+)?$/i.test(text) && isFinite(Number(text)) ? text : '';
}

export function toNumber(canonical: string): number | null {
  return canonical ? Number(canonical) : null;
}
