// Arithmetic on decimals is done on whole numbers, such as cents, which floating point holds exactly.

/** Every decimal of up to 15 digits survives being held as a number. */
const EXACT_BELOW = 1e15;

/** The power of ten that makes a number whole: 100 for 19.99. NaN if there is none within 15 digits, as for 1/3. */
function scaleOf(number: number): number {
  for (let scale = 1; scale < EXACT_BELOW && Math.abs(number * scale) < EXACT_BELOW; scale *= 10) {
    if (Math.round(number * scale) / scale === number) return scale;
  }
  return NaN;
}

/** Runs an operation on both numbers made whole by one scale, or on the numbers as they are if that is not exact. */
function onWholeNumbers(operate: (a: number, b: number, scale: number) => number): (a: number, b: number) => number {
  return (a, b) => {
    const scale = Math.max(scaleOf(a), scaleOf(b));
    const isExact = Math.max(Math.abs(a), Math.abs(b)) * scale < EXACT_BELOW;
    return isExact ? operate(Math.round(a * scale), Math.round(b * scale), scale) : operate(a, b, 1);
  };
}

export const add = onWholeNumbers((a, b, scale) => (a + b) / scale);
export const divide = onWholeNumbers((a, b) => a / b);
export const remainder = onWholeNumbers((a, b, scale) => (a % b) / scale);

export function multiply(a: number, b: number): number {
  const scaleA = scaleOf(a);
  const scaleB = scaleOf(b);
  return (Math.round(a * scaleA) * Math.round(b * scaleB)) / (scaleA * scaleB) || a * b;
}

/** Halves go away from zero. Negative digits round to tens, hundreds and so on. */
export function round(number: number, digits: number): number {
  const shifted = Math.abs(number) * 10 ** digits;
  if (shifted >= EXACT_BELOW) return number;
  // 1.005 * 100 is 100.49999999999999, which is 100.5 again at 15 digits.
  const whole = Math.round(+shifted.toPrecision(15));
  return Math.sign(number) * +`${whole}e${-digits}`;
}
