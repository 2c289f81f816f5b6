import type { Rule } from '../engine/rule.js';
import type { Failure } from '../engine/to-finding.js';
import { toNumber } from './range.js';

/** The digits before and after the point. Only text can have trailing zeros. */
function countDigits(value: number | bigint | string, ignoresTrailingZeros: boolean): [number, number] {
  const [mantissa, exponent = 0] = `${value}`.trim().replace(/^[+-]/, '').split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  let decimals = fraction.length;
  while (ignoresTrailingZeros && fraction[decimals - 1] === '0') decimals--;
  return [Math.max(0, whole.replace(/^0+/, '').length + +exponent), Math.max(0, decimals - +exponent)];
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
      const [whole, decimals] = countDigits(value as number, ignoresTrailingZeros);
      if (decimals > scale) return { key: scale ? 'decimalPlaces' : 'wholeNumber', params };
      return whole > precision - scale
        ? { key: 'wholeDigits', params: { ...params, count: precision - scale } }
        : undefined;
    },
    description: { type: scale ? 'number' : 'integer', multipleOf: +`1e-${scale}` },
  };
}
