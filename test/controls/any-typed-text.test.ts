// Each engine has locale data of its own, so these run in the browsers.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { formatDay } from '../../src/controls/date-picker/day-format.js';
import { addDays, FIRST_DAY, isoDay, LAST_DAY } from '../../src/controls/date-picker/day.js';
import { readDay } from '../../src/controls/date-picker/read-day.js';
import { isExact, readNumber, writeNumber } from '../../src/controls/number-input/number-text.js';
import { fuzzing } from '../support/fuzzing.js';

const LOCALES =
  `af am ar ar-EG ar-MA bg bn ca cs cy da de de-AT de-CH el en en-CA en-GB en-IN en-ZA es es-MX et eu fa fi
  fil fr fr-CA fr-CH ga gu he hi hr hu hy id is it ja ka kk km ko lt lv mk ml mn mr ms my nb ne nl pl pt pt-PT ro ru sk sl
  sq sr sv sw ta te th th-u-nu-thai tr uk ur vi zh zh-TW zh-u-nu-hanidec ff-Adlm`.split(/\s+/);
const FUZZ = fuzzing(30);

/** Tries every locale, and names all that fail with their smallest case. */
function holdsInEveryLocale(arbitrary, check) {
  const failures = LOCALES.flatMap((locale) => {
    const { failed, counterexample, errorInstance } = fc.check(
      fc.property(arbitrary, (value) => void check(value, locale)),
      FUZZ,
    );
    return failed ? `${locale} ${JSON.stringify(counterexample)}: ${errorInstance.message}` : [];
  });
  expect(failures.join('\n')).to.equal('');
}

const textOf = (tokens) =>
  fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.array(fc.constantFrom(...tokens), { maxLength: 8 }).map((parts) => parts.join('')),
  );

describe('any number, in any locale', function () {
  this.timeout(0);

  it('reads back digit for digit as it is shown', () => {
    const canonical = fc.stringMatching(/^-?(0|[1-9]\d{0,24})(\.\d{1,24})?(e[+-]?\d{1,3})?$/);
    holdsInEveryLocale(canonical, (number, locale) =>
      expect(readNumber(writeNumber(number, locale), locale)).to.equal(number),
    );
  });

  it('is read as the locale groups it', () => {
    const number = fc.tuple(fc.integer(), fc.nat(6)).map(([digits, places]) => digits / 10 ** places);
    holdsInEveryLocale(number, (value, locale) => {
      const read = readNumber(value.toLocaleString(locale, { maximumFractionDigits: 6 }), locale);
      expect([+read, isExact(read)]).to.eql([value, true]);
    });
  });

  it('is refused, or is what a native number input takes', () => {
    const input = Object.assign(document.createElement('input'), { type: 'number' });
    holdsInEveryLocale(textOf([...'0019.,.,-+e \u00a0’٫٬٣९１', '123', '000']), (text, locale) => {
      const read = readNumber(text, locale);
      if (read === undefined || !isExact(read)) return;
      input.value = read;
      expect([input.value, readNumber(writeNumber(read, locale), locale)]).to.eql([read, read]);
    });
  });
});

describe('any day, in any locale', function () {
  this.timeout(0);
  const day = fc.nat(3_652_058).map((days) => addDays(FIRST_DAY, days));
  const read = (text, locale) => readDay(text, locale, FIRST_DAY, LAST_DAY);

  /** In these years, a date is of the language's own calendar unless it says otherwise. */
  function gregorianMark(value, locale) {
    const marks = {
      th: [2400, 2799, 'ค.ศ.'],
      fa: [1200, 1599, 'م'],
      ar: [1300, 1599, 'م'],
      he: [5600, 5899, 'לספירה'],
    };
    const [first, last, mark] = marks[locale.split('-')[0]] ?? [];
    return parseInt(value) >= first && parseInt(value) <= last ? ` ${mark}` : '';
  }

  it('reads back as it is shown, and in ISO order', () => {
    holdsInEveryLocale(day, (value, locale) => {
      const iso = value + gregorianMark(value, locale);
      expect([read(formatDay(value, locale), locale), read(iso, locale)]).to.eql([value, value]);
    });
  });

  it('is never taken for another day when its month is written out', () => {
    holdsInEveryLocale(day, (value, locale) => {
      const text = formatDay(value, locale, { dateStyle: 'long' });
      expect(read(text, locale), text).to.be.oneOf([value, '']);
    });
  });

  it('is refused, or is a real day', () => {
    holdsInEveryLocale(textOf([...'012/.- 年٣', '2024', '29', '02', '31', 'Feb', 'ma', 'T10:00']), (text, locale) => {
      const value = read(text, locale);
      expect(isoDay(value)).to.equal(value);
    });
  });
});
