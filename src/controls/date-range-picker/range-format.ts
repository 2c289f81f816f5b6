import { intlLocales } from '../../messages/language-tag.js';
import { sayDateRange } from '../../messages/sections/date-ranges.js';
import type { Wording } from '../base/wording.js';
import { formatDay } from '../date-picker/day-format.js';
import { toDate } from '../date-picker/day.js';
import { daysOf, SIDES, type RangeTexts, type Side } from './range-value.js';

const LONG: Intl.DateTimeFormatOptions = { dateStyle: 'long', calendar: 'gregory', timeZone: 'UTC' };

/** What to call one of the two boxes. */
export function nameSide(side: Side, { label, locale }: Pick<Wording, 'label' | 'locale'>): string {
  return sayDateRange(`${side}DateOf`, locale, { label });
}

/** A range in words, such as `1 – 5 March 2026`. One that is not whole, or runs backwards, is written side by side. */
export function formatRange(texts: RangeTexts, locale: string): string {
  const days = daysOf(texts);
  if (days.start && days.start <= days.end) {
    return new Intl.DateTimeFormat(intlLocales(locale), LONG).formatRange(toDate(days.start), toDate(days.end));
  }
  const sides = SIDES.map((side) => (days[side] ? formatDay(days[side], locale, LONG) : texts[side].trim()));
  return sides.some(Boolean) ? sides.join(' – ').trim() : '';
}
