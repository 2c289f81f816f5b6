// What each kind of control makes of a text. Each reader gives `''` for text that is refused.
import { FIRST_DAY, LAST_DAY } from '../../../src/controls/date-picker/day.js';
import { readDay } from '../../../src/controls/date-picker/read-day.js';
import { readRange } from '../../../src/controls/date-range-picker/read-range.js';
import { readDateTime } from '../../../src/controls/date-time-picker/read-date-time.js';
import { NumberFormat } from '../../../src/controls/number-input/number-format.js';
import { readTime } from '../../../src/controls/time-picker/read-time.js';
import { msToTime } from '../../../src/controls/time-picker/time.js';

const NO_LIMITS = { min: FIRST_DAY, max: LAST_DAY };

/** Each language, and the currency that its readers most often use. */
export const CURRENCIES = Object.fromEntries(
  `ar:SAR cs:CZK da:DKK de:EUR el:EUR en:USD es:EUR fa:IRR fi:EUR fr:EUR he:ILS hi:INR hu:HUF id:IDR it:EUR ja:JPY ko:KRW
  nb:NOK nl:EUR pl:PLN pt:BRL pt-PT:EUR ro:RON ru:RUB sk:EUR sv:SEK th:THB tr:TRY uk:UAH vi:VND zh:CNY zh-Hant:TWD`
    .split(/\s+/)
    .map((pair) => pair.split(':')),
);

const numberReader = (settingsFor) => (text, locale) => new NumberFormat(locale, settingsFor(locale)).read(text) ?? '';

export const read = {
  number: numberReader(() => ({})),
  amount: numberReader((locale) => ({ currency: CURRENCIES[locale] })),
  percent: numberReader(() => ({ percent: true })),
  date: (text, locale) => readDay(text, locale, FIRST_DAY, LAST_DAY),
  range: (text, locale) => Object.values(readRange(text, locale, NO_LIMITS) ?? {}).join('/'),
  dateTime: (text, locale) => Object.values(readDateTime(text, locale, NO_LIMITS) ?? {}).join('T'),
  time(text, locale) {
    const ms = readTime(text, locale);
    return Number.isNaN(ms) ? '' : msToTime(ms);
  },
};

/** Throws with every text that is not read as one of its allowed values. A case is `[text, ...allowed]`. */
export function expectReadings(kind, locale, cases) {
  const wrong = cases.flatMap(([text, ...allowed]) => {
    const value = read[kind](text, locale);
    return allowed.includes(value) ? [] : `"${text}" gave "${value}", not "${allowed[0]}"`;
  });
  if (wrong.length) throw new Error(`${wrong.length} wrong: ${wrong.slice(0, 8).join('; ')}`);
}
