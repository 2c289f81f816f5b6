import { intlLocales } from './language-tag.js';

/** A limit is rounded down and a file's size up, so that a file over a limit never looks as if it were within it. */
export function writeSize(bytes: number, locale: string, roundingMode: 'floor' | 'ceil'): string {
  const power = [1e3, 1e6, 1e9].filter((least) => bytes >= least).length;
  return (bytes / 1000 ** power).toLocaleString(intlLocales(locale), {
    style: 'unit',
    unit: `${['', 'kilo', 'mega', 'giga'][power]}byte`,
    unitDisplay: power ? 'short' : 'long',
    maximumSignificantDigits: 3,
    roundingMode,
  });
}
