const HAN_DIGITS = '〇一二三四五六七八九';

/** Unicode keeps each script's digits in a run from zero to nine. */
function valueOfDigit(digit: string): string {
  let below = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(digit.codePointAt(0)! - below - 1))) below++;
  return `${below % 10}`;
}

/** Writes the digits of any script as 0 to 9. Han numerals are words too, so they count only where the locale asks. */
export function plainDigits(text: string, locale: string): string {
  const plain = text.replace(/(?!\d)\p{Nd}/gu, valueOfDigit);
  return locale.includes('hanidec')
    ? [...HAN_DIGITS].reduce((all, han, at) => all.replaceAll(han, `${at}`), plain)
    : plain;
}
