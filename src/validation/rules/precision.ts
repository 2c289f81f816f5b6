import type { Failure, Rule } from '../engine/rule.js';
import { toNumber } from './comparison.js';

/** The digits before and after the point. Only text can have trailing zeros after the point. */
function countDigits(
  value: number | bigint | string,
  ignoresTrailingZeros: boolean,
): { whole: number; decimals: number } {
  const unsigned = `${value}`.trim().replace(/^[+-]/, '');
  const [mantissa, exponentText = '0'] = unsigned.split('e');
  const exponent = Number(exponentText);
  const [integer, fraction = ''] = mantissa.split('.');
  const whole = integer.replace(/^0+/, '').length;
  let decimals = fraction.length;
  while (ignoresTrailingZeros && fraction[decimals - 1] === '0') decimals--;
  return { whole: Math.max(0, whole + exponent), decimals: Math.max(0, decimals - exponent) };
}

/** Fits SQL's `decimal(precision, scale)`. */
export function precisionScale(precision: number, scale: number, ignoresTrailingZeros = false): Rule {
  if (!(scale >= 0 && precision >= scale)) {
    throw new RangeError(`precisionScale needs 0 <= scale <= precision, but got ${precision} and ${scale}.`);
  }
  return {
    code: 'precisionScale',
    check(value): Failure | undefined {
      const params = { precision, scale, count: scale };
      if (Number.isNaN(toNumber(value))) return { key: 'number', params };
      const { whole, decimals } = countDigits(value as number, ignoresTrailingZeros);
      if (decimals > scale) return { key: scale ? 'decimalPlaces' : 'wholeNumber', params };
      const maxWhole = precision - scale;
      if (whole > maxWhole) return { key: 'wholeDigits', params: { ...params, count: maxWhole } };
      return undefined;
    },
    description: { type: scale ? 'number' : 'integer', multipleOf: Number(`1e-${scale}`) },
  };
}
