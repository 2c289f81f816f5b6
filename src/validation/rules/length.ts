import type { Failure, Rule } from '../engine/rule.js';

/** Counts a list's items, or text in UTF-16 units as browsers and .NET do. */
export function length(code: string, min: number, max: number): Rule {
  if (!(min >= 0 && max >= min) || typeof min !== 'number' || typeof max !== 'number') {
    throw new RangeError(`${code} needs lengths with 0 <= min <= max, but got ${min} and ${max}.`);
  }
  const limit = max < Infinity ? max : undefined;
  return {
    code,
    check(value): Failure | undefined {
      const isText = typeof value === 'string';
      if (!isText && !Array.isArray(value)) return { key: 'text', params: { min, max, count: limit ?? min } };
      const { length } = value;
      if (length >= min && length <= max) return undefined;
      const isShort = length < min;
      const params = { min, max, length, count: isShort ? min : max };
      if (!isText) return { key: isShort ? 'minItems' : 'maxItems', params };
      if (min === max) return { key: 'exactLength', params };
      return { key: isShort ? 'minLength' : 'maxLength', params };
    },
    description: { minLength: min || undefined, maxLength: limit },
  };
}
