// Numbers, dates and times, as a language writes them.
import { writeMoment } from '../../element/write-moment.js';
import { intlLocales } from '../../messages/language-tag.js';
import { sayReview } from '../../messages/sections/review.js';

/** Writes the value of an `<input>` of some type for a person to read. */
export function writeTyped(type: string, value: string, locale: string): string {
  if (/^(date|time|month)/.test(type)) return writeMoment(type, value, locale);
  if (type === 'week') {
    const [year, week] = value.split('-W');
    return sayReview('reviewWeek', locale, {
      year: (+year).toLocaleString(intlLocales(locale), { useGrouping: false }),
      week: +week,
    });
  }
  if (type !== 'number' && type !== 'range') return value;
  // As in a native input, the digits stay as they are: 1990 may be a year, and 1.50 a price.
  const [, decimalMark] = (0.5).toLocaleString(intlLocales(locale), { numberingSystem: 'latn' });
  return value.replace('.', decimalMark);
}
