import { fold } from '../base/text/fold.js';
import { plainDigits } from '../base/text/plain-digits.js';
import { clockWords, wordsIn } from './clock-words.js';
import { timeParts } from './time-format.js';
import { timeToMs } from './time.js';

/** No date or time is this long, in any language. */
export const LONGEST_TEXT = 120;

/** A range or an offset from UTC, such as `9:30-10` or `09:30+01`, whose end would pass for seconds. */
const RANGE_OR_OFFSET = /\+|\d[:.h]\d\d.*[\p{Pd}−~] ?\d|\d ?[\p{Pd}−~] ?\d+[:.h]\d/u;
/** Two hours, such as `10-11`, whose second would pass for minutes. `9-30` is a time. */
const RANGE_OF_HOURS = /^\D*\d\d? ?[\p{Pd}−~] ?(1?[1-9]|10|2[0-4])\D*$/u;
/** The "at" or "o'clock" that many languages put before the digits, as it is in folded text. */
const LEADING_WORDS =
  /^(a[st]?|a las?|alle( ore)?|(la )?ora|ore|[ou]m?|ve?|godz|klo?|kello|klo[ck]k[ae]n?|saat|pukul|jam|luc|στισ|[во]|ساعت|الساعه|בשעה|เวลา)[. ]*(?=\d)/;
/** A number, with the decimal mark before it and the word after it, if it has them. */
const FIELD = /([.,٫]?)(\d+) ?([\p{L}\p{M}]*)/gu;

/** The hours, minutes, seconds and fraction, as far as they are given. There are none if the numbers make no time. */
function fieldsIn(text: string, locale: string): string[] {
  const found = [...text.matchAll(FIELD)];
  // Digits with nothing between them, as from a number pad.
  if (found.length === 1) return /^(\d\d??)(\d\d)?(\d\d)?$/.exec(found[0][2])?.slice(1) ?? [];
  if (found.length > 4 || found[3]?.[1] === '') return [];
  // "9:3" is unfinished, unless the locale writes it so, as Yoruba does. "9 h 3 min" is finished.
  const needsNoZero = (word: string): boolean =>
    atMidnight('minute', locale) === '0' || (!!word && clockWords(locale).units.has(word));
  return found.map(([, , digits, word], index) => (index < 3 && needsNoZero(word) ? digits.padStart(2, '0') : digits));
}

/** The digits that the locale writes for a field of midnight. */
function atMidnight(field: 'hour' | 'minute', locale: string): string | undefined {
  return timeParts(0, locale, { timeStyle: 'short', numberingSystem: 'latn' }).find(({ type }) => type === field)
    ?.value;
}

/** Where the clock has 24 hours, people who write 12 with their own word for "before noon" often mean noon. */
function twelveMayBeNoon(period: string, locale: string): boolean {
  return (
    !'am'.startsWith(period) && clockWords(locale).hourIn(period, 11) === 11 && atMidnight('hour', locale) !== '12'
  );
}

/**
 * Reads a typed time, as milliseconds since midnight. Gives NaN rather than a guess.
 * Without a word for the part of the day, it is on the 24-hour clock, whichever the locale writes.
 */
export function readTime(typed: string, locale: string): number {
  if (typed.length > LONGEST_TEXT) return NaN;
  const text = fold(plainDigits(typed, locale)).replace(LEADING_WORDS, '');
  const [hours, minutes = '00', seconds = '00', fraction = '0'] = fieldsIn(text, locale);
  if (!hours || hours.length > 2 || RANGE_OR_OFFSET.test(text) || RANGE_OF_HOURS.test(text)) return NaN;

  const period = wordsIn(text).length ? clockWords(locale).periodIn(text) : '';
  let hour = period ? clockWords(locale).hourIn(period, +hours) : +hours;
  if (hour === 0 && hours === '12' && twelveMayBeNoon(period, locale)) return NaN;
  if (hour === 24 && atMidnight('hour', locale) === '24') hour = 0;
  return timeToMs(`${`${hour}`.padStart(2, '0')}:${minutes}:${seconds}.${fraction}`);
}
