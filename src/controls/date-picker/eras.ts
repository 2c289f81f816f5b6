// The other ways in which people count years. A value is always Gregorian, and so is what a picker shows.
import { byLanguage } from '../base/text/by-language.js';

export interface Era {
  /** What to add to one of its years for the Gregorian year in which that begins. NaN if its dates are refused. */
  offset: number;
  /** The years in which a date can be meant. */
  years: RegExp;
  /** Its name in folded text. */
  mark?: RegExp;
  /** It is so recent that a year of one or two digits is whole. `years` has them with three. */
  isRecent?: boolean;
}

export const GREGORIAN: Era = {
  offset: 0,
  years: /^\d{4}$/,
  mark: /ค\.?ศ\.?|میلادی|(?<=\d ?)م(?!\p{L})|[西公]元|西暦|לספירה/u,
};
/** The Persian calendar, which also has months of its own. */
export const SOLAR_HIJRI: Era = {
  offset: 621,
  years: /^1[2-5]\d\d$/,
  mark: /(?<!\p{L})((ه\W?|هجری )?(شمسی|ش)|(هجری )?خورشیدی)(?!\p{L})/u,
};
const BUDDHIST: Era = { offset: -543, years: /^2[4-7]\d\d$/, mark: /พ\.?ศ\.?|พุทธศักราช/ };
// The months of the lunar Hijri calendar, and so its days, differ from country to country.
const LUNAR_HIJRI: Era = { offset: NaN, years: /^1[3-5]\d\d$/ };
const HEBREW: Era = { offset: NaN, years: /^5[6-8]\d\d$/ };

const recent = (mark: RegExp, offset: number): Era => ({
  offset,
  mark,
  years: /^(?!000)(0\d|1[0-4])\d$/,
  isRecent: true,
});
const MINGUO = recent(/(中[華华])?民[國国]/, 1911);

/** The era that a bare year may be in, beside the Gregorian. */
const LOCAL_ERAS = { th: BUDDHIST, fa: SOLAR_HIJRI, ar: LUNAR_HIJRI, he: HEBREW };
/** Eras that count where they are named. */
const NAMED_ERAS = {
  zh: [MINGUO],
  ja: [recent(/令和|^r/, 2018), recent(/平成|^h/, 1988), recent(/昭和|^s/, 1925)],
};
/** How to say that a year is Gregorian. */
const GREGORIAN_MARKS = { th: 'ค.ศ.', 'fa ar': 'م', he: 'לספירה' };

export function localEra(locale: string): Era | undefined {
  const isTaiwan = locale.startsWith('zh') && new Intl.Locale(locale).maximize().region === 'TW';
  return isTaiwan ? MINGUO : byLanguage(LOCAL_ERAS, locale);
}

/** The era that folded text names, if it names one. */
export function eraNamedIn(text: string, locale: string): Era | undefined {
  const eras = [GREGORIAN, localEra(locale), ...(byLanguage(NAMED_ERAS, locale) ?? [])];
  return eras.find((era) => era?.mark?.test(text));
}

/** What must follow a date in this Gregorian year, so that it is not taken for one of the local era. */
export function eraSuffix(year: string, locale: string): string {
  return byLanguage(LOCAL_ERAS, locale)?.years.test(year) ? ` ${byLanguage(GREGORIAN_MARKS, locale)}` : '';
}
