// A page does not say in which culture its server reads numbers. Its `lang` is no guide: Razor's own layout has a fixed
// "en", and many a German page has a server that was never told. So a text stands for each number that it may be.

/** Right-to-left cultures write these around their signs. */
const DIRECTION_MARKS = /[\u061c\u200e\u200f]/g;
/** Each culture's decimal sign, with all that may group digits beside it. .NET takes groups of any length. */
const NOTATIONS = [
  /^([+-]?(?:\d[\d,\s'’،٬⹁]*)?)(?:\.(\d*))?(e[+-]?\d+)?$/i,
  /^([+-]?(?:\d[\d.\s'’،٬]*)?)(?:[,٫](\d*))?(e[+-]?\d+)?$/i,
];
/** A `double` may be one of these. */
const NOT_FINITE = /^[+-]?(?:nan|infinity|∞)$/i;
const LARGEST_INT = 2 ** 31;

/** The numbers that .NET reads in a text, in one culture or another. There are none if it is no number anywhere. */
export function readingsOf(text: string): number[] {
  const plain = text.replace(DIRECTION_MARKS, '').replaceAll('−', '-').trim();
  if (NOT_FINITE.test(plain)) return [Number(plain.replace(/infinity|∞/i, 'Infinity'))];
  return NOTATIONS.flatMap((notation) => {
    const [, whole = '', fraction = '', exponent = ''] = notation.exec(plain) ?? [];
    const number = Number(`${whole.replace(/[^\d-]/g, '')}.${fraction}${exponent}`);
    return isNaN(number) ? [] : number;
  });
}

function roundHalfToEven(number: number): number {
  return Math.abs(number % 1) === 0.5 ? 2 * Math.round(number / 2) : Math.round(number);
}

/**
 * What `[Range]` may compare with its limits. The property may be a `float`. And `[Range(1, 10)]` first rounds 10.4 to an
 * `int`, while its markup is the same as that of `[Range(1.0, 10.0)]`.
 */
export function comparedAs(number: number, limits: number[]): number[] {
  const mayRound = limits.every((limit) => Number.isInteger(limit) && Math.abs(limit) <= LARGEST_INT);
  return [number, Math.fround(number), mayRound ? roundHalfToEven(number) : number];
}
