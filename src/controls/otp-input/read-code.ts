import { plainDigits } from '../base/text/plain-digits.js';

export const DEFAULT_LENGTH = 6;
export const LONGEST_CODE = 64;

/** Spaces, dashes, dots and invisible marks. A Japanese keyboard gives `ー` for the hyphen key. */
const SEPARATORS = /[\s\p{Pd}\p{Cf}−ー.·]/gu;

export interface CodeFormat {
  readonly length: number;
  readonly alphanumeric: boolean;
}

export function hasOnlyCodeCharacters(text: string, { alphanumeric }: CodeFormat): boolean {
  return (alphanumeric ? /^[\da-zA-Z]*$/ : /^\d*$/).test(text);
}

/** The characters of a code, however it is spaced and in whatever script. Other text is given back as it is. */
export function readCode(text: string, format: CodeFormat, locale: string): string {
  if (text.length > LONGEST_CODE * 4) return text;
  const code = plainDigits(text.normalize('NFKC'), locale).replace(SEPARATORS, '');
  return hasOnlyCodeCharacters(code, format) ? code : text;
}

/** The `length` attribute's number, if it is one that a code can have. */
export function readLength(text: string | null): number | undefined {
  const length = Number(text);
  return Number.isInteger(length) && length > 0 && length <= LONGEST_CODE ? length : undefined;
}
