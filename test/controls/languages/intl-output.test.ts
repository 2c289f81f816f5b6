// The right answers here are Intl's: whatever it writes for a value must be read as that value.
import { mayBeNoon } from '../time-picker/may-be-noon.js';
import { CURRENCIES, expectReadings } from './readers.js';

const DIGITS = [undefined, 'latn', 'arab', 'arabext', 'deva', 'thai', 'fullwide'];
const DATE_STYLES = ['short', 'medium', 'long', 'full'];
const OTHER_CALENDARS = { th: 'gregory', fa: 'gregory', ja: 'japanese', 'zh-Hant': 'roc' };
const NUMBERS = [0, 1, 2, 5, 21, 100, -1.5, 0.25, 1234, -12345678.25];

/** Two-digit years are read by their distance from today, so the days move with it. */
const YEAR = new Date().getFullYear();
const DAYS = Array.from({ length: 28 }, (_, at) => new Date(Date.UTC(YEAR, 0, 1 + at * 13, 14, 30)));
const iso = (date) => date.toJSON().slice(0, 10);

function numberCases(locale, styles, numbers = NUMBERS) {
  return styles.flatMap((style) => {
    const { format } = new Intl.NumberFormat(locale, { minimumFractionDigits: 0, maximumFractionDigits: 4, ...style });
    return numbers.map((number) => [format(number), `${number}`]);
  });
}

function dateFormats(locale, styles) {
  const calendars = new Set([undefined, OTHER_CALENDARS[locale]]);
  return [...calendars].flatMap((calendar) =>
    styles.map((style) => new Intl.DateTimeFormat(locale, { ...style, calendar, timeZone: 'UTC' })),
  );
}

/** A Thai page takes a bare two-digit year as Buddhist, so it refuses the Gregorian short form. */
function mayRefuse(format) {
  const { locale, calendar, dateStyle } = format.resolvedOptions();
  return locale === 'th' && calendar === 'gregory' && dateStyle === 'short' ? [''] : [];
}

for (const [locale, currency] of Object.entries(CURRENCIES)) {
  describe(`what Intl writes in ${locale}`, function () {
    this.timeout(30_000);

    it('is read as the number', () => {
      const styles = DIGITS.map((numberingSystem) => ({ numberingSystem }));
      expectReadings('number', locale, numberCases(locale, [...styles, { signDisplay: 'always' }]));
    });

    it('is read as the amount', () => {
      const styles = ['symbol', 'narrowSymbol', 'code', 'name'].flatMap((currencyDisplay) =>
        ['standard', 'accounting'].map((currencySign) => ({
          style: 'currency',
          currency,
          currencyDisplay,
          currencySign,
        })),
      );
      expectReadings('amount', locale, numberCases(locale, styles));
    });

    it('is read as the percentage', () => {
      const styles = DIGITS.map((numberingSystem) => ({ style: 'percent', numberingSystem }));
      const words = numberCases(locale, [{ style: 'unit', unit: 'percent', unitDisplay: 'long' }], [1, 5, 50, 12.5]);
      const inWords = words.map(([text, number]) => [text, `${number / 100}`]);
      expectReadings('percent', locale, [...numberCases(locale, styles), ...inWords]);
    });

    it('is never read as a smaller number when it is compact', () => {
      const styles = ['short', 'long'].map((compactDisplay) => ({ notation: 'compact', compactDisplay }));
      const amounts = styles.map((style) => ({ ...style, style: 'currency', currency }));
      const cases = numberCases(locale, [...styles, ...amounts], [1200, 5e4, 3e6, 2e9]).map((each) => [...each, '']);
      for (const kind of ['number', 'amount']) expectReadings(kind, locale, cases);
    });

    it('is read as the day', () => {
      const styles = [
        ...DATE_STYLES.map((dateStyle) => ({ dateStyle })),
        ...['numeric', 'short', 'long'].map((month) => ({ year: 'numeric', month, day: 'numeric' })),
        ...DIGITS.map((numberingSystem) => ({ dateStyle: 'medium', numberingSystem })),
      ];
      const cases = dateFormats(locale, styles).flatMap((format) =>
        DAYS.map((day) => [format.format(day), iso(day), ...mayRefuse(format)]),
      );
      expectReadings('date', locale, cases);
      // The pickers that hold two things try this reading first.
      const notTwo = cases.filter((_, at) => at % 9 === 0).map(([text]) => [text, '']);
      for (const kind of ['range', 'dateTime']) expectReadings(kind, locale, notTwo);
    });

    it('is read as the range', () => {
      const styles = DATE_STYLES.slice(0, 3).map((dateStyle) => ({ dateStyle }));
      const start = new Date(Date.UTC(YEAR, 2, 1));
      const ends = [Date.UTC(YEAR, 2, 5), Date.UTC(YEAR, 3, 2), Date.UTC(YEAR + 1, 0, 9)].map((ms) => new Date(ms));
      const cases = dateFormats(locale, styles).flatMap((format) =>
        ends.map((end) => [format.formatRange(start, end), `${iso(start)}/${iso(end)}`, ...mayRefuse(format)]),
      );
      expectReadings('range', locale, cases);
    });

    it('is read as the time', () => {
      const clock = { hour: 'numeric', minute: '2-digit' };
      const styles = [
        ...['short', 'medium'].flatMap((timeStyle) => [{ timeStyle }, { timeStyle, hourCycle: 'h12' }]),
        ...['short', 'long'].map((dayPeriod) => ({ ...clock, dayPeriod, hourCycle: 'h12' })),
        ...DIGITS.map((numberingSystem) => ({ ...clock, numberingSystem })),
      ];
      const times = Array.from({ length: 24 }, (_, hour) => new Date(Date.UTC(YEAR, 0, 1, hour, 5)));
      const cases = styles.flatMap((style) => {
        const format = new Intl.DateTimeFormat(locale, { ...style, timeZone: 'UTC' });
        return times.map((time) => [
          format.format(time),
          mayBeNoon(format, time, locale) ? '' : time.toJSON().slice(11, 16),
        ]);
      });
      expectReadings('time', locale, cases);
    });

    it('is read as the date and time', () => {
      const styles = DATE_STYLES.map((dateStyle) => ({ dateStyle, timeStyle: 'short' }));
      const cases = dateFormats(locale, styles).flatMap((format) =>
        DAYS.slice(0, 7).map((day) => [format.format(day), day.toJSON().slice(0, 16), ...mayRefuse(format)]),
      );
      expectReadings('dateTime', locale, cases);
    });
  });
}
