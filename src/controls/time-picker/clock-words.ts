// The words that a language writes in a time, learnt from what Intl writes for each hour of the day.
import { byLanguage } from '../base/text/by-language.js';
import { fold } from '../base/text/fold.js';
import { styleFor, timeParts } from './time-format.js';
import { HOUR, MINUTE } from './time.js';

/** People type these, although Intl may not write them. */
const COMMON_UNITS = 'h hr hrs u uur min s 時 时 点 點 分 秒 시 분 초';
const LOCAL_UNITS = {
  'cs sk': 'hod hodin',
  fr: 'heure heures',
  hi: 'बजे',
  hu: 'óra perc kor',
  pt: 'horas m',
  ru: 'ч час часа часов мин',
  th: 'น',
  uk: 'год хв',
  vi: 'g giờ p phút',
};
/** Everyday words for AM and PM, in turn, that some versions of Intl do not write. */
const LOCAL_HALVES = {
  ar: 'صباحا مساء',
  fa: 'قبلازظهر بعدازظهر قظ بظ',
  he: 'לפנהצ אחהצ',
  hi: 'पूर्वाह्न अपराह्न',
  ko: '오전 오후',
};
const STYLES: Intl.DateTimeFormatOptions[] = [
  { timeStyle: 'short' },
  { timeStyle: 'medium' },
  { timeStyle: 'full' },
  { hour: 'numeric' },
  styleFor(1),
];

export const wordsIn = (text: string): string[] => fold(text).match(/[\p{L}\p{M}]+/gu) ?? [];

const NEARBY_HOURS = 4;
const hoursApart = (one: number, other: number): number => Math.min(Math.abs(one - other), 24 - Math.abs(one - other));

/** For each name of a part of the day, the hours that it is written with. */
type Periods = Map<string, Set<number>>;

export class ClockWords {
  /** Words that say nothing about the part of the day, such as "h" and "Uhr". */
  readonly units = new Set(wordsIn(COMMON_UNITS));
  /** AM and PM, in the language and in English. */
  readonly #halves: Periods = new Map();
  /** Such as "in the evening". */
  readonly #finerPeriods: Periods = new Map();

  constructor(locale: string) {
    const styles = STYLES.flatMap((style) => [style, { ...style, hourCycle: 'h12' as const }]);
    for (const { type, value } of styles.flatMap((style) => timeParts(0, locale, style))) {
      if (type === 'literal') for (const word of wordsIn(value)) this.units.add(word);
    }
    for (const word of wordsIn(byLanguage(LOCAL_UNITS, locale) ?? '')) this.units.add(word);
    const halfNames = ['am', 'pm', ...(byLanguage(LOCAL_HALVES, locale)?.split(' ') ?? [])];
    for (let hour = 0; hour < 24; hour++) {
      const periodIn = (style: Intl.DateTimeFormatOptions, ms = hour * HOUR): string =>
        timeParts(ms, locale, style).find(({ type }) => type === 'dayPeriod')?.value ?? '';
      const typed = halfNames.filter((_, index) => index % 2 === (hour < 12 ? 0 : 1));
      const halves = [...typed, ...styles.map((style) => periodIn(style))];
      for (const name of halves) this.#learn(this.#halves, name, hour);
      for (const dayPeriod of ['short', 'long'] as const) {
        this.#learn(this.#finerPeriods, periodIn({ dayPeriod }), hour);
        // A name may be inflected beside digits, and noon lasts only a moment.
        const inTime = periodIn(
          { dayPeriod, hour: 'numeric', minute: 'numeric', hourCycle: 'h12' },
          hour * HOUR + MINUTE,
        );
        this.#learn(this.#finerPeriods, inTime, hour);
      }
    }
  }

  /** The part of the day that a text names, as bare letters, so that "p. m." is "pm". */
  periodIn(text: string): string {
    return wordsIn(text)
      .filter((word) => !this.units.has(word))
      .join('');
  }

  /** The hour from 0 to 23 that is meant by this one in a part of the day. It is NaN if that is in doubt. */
  hourIn(period: string, hour: number): number {
    const named = this.#halves.get(period) ?? this.#finerPeriods.get(period);
    const begun = [...this.#halves].flatMap(([name, hours]) => (name.startsWith(period) ? [...hours] : []));
    const hours = named ? [...named] : begun;
    const candidates = hour > 12 ? [hour] : [hour % 12, (hour % 12) + 12];
    let fits = candidates.filter((each) => hours.includes(each));
    // People say "9 in the evening" where Intl says night, and their night runs past midnight.
    if (!fits.length && hour > 0 && hour < 12) {
      fits = candidates.filter((each) => hours.some((known) => hoursApart(known, each) <= NEARBY_HOURS));
    }
    return fits.length === 1 ? fits[0] : NaN;
  }

  #learn(periods: Periods, text: string, hour: number): void {
    const name = this.periodIn(text);
    if (name) periods.set(name, (periods.get(name) ?? new Set<number>()).add(hour));
  }
}

const known = new Map<string, ClockWords>();

export function clockWords(locale: string): ClockWords {
  if (!known.has(locale)) known.set(locale, new ClockWords(locale));
  return known.get(locale)!;
}
