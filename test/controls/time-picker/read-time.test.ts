import { expect } from '@open-wc/testing';
import { readTime } from '../../../src/controls/time-picker/read-time.js';
import { formatTime } from '../../../src/controls/time-picker/time-format.js';
import { HOUR, MINUTE, msToTime } from '../../../src/controls/time-picker/time.js';
import { mayBeNoon } from './may-be-noon.js';

const read = (text, locale) => {
  const ms = readTime(text, locale);
  return Number.isNaN(ms) ? '' : msToTime(ms);
};

const LOCALES =
  `af am ar ar-AE ar-EG ar-MA as az be bg bn bs ca cs cy da de de-CH dz ee el en en-AU en-CA en-GB en-IN eo es
  es-CO es-MX es-US et eu fa fi fil fr fr-CA ga gl gu ha he hi hr hsb hu hy id is it ja ka kk km kn ko ky lo lt lv mk ml mn mr
  ms my nb ne nl or pa pl ps pt pt-PT ro ru si sk sl sq sr sv sw ta te th tr uk ur uz vi yo yue zh zh-HK zh-TW zu
  en-u-hc-h11 en-u-hc-h23 en-u-hc-h24 de-u-hc-h12 ja-u-hc-h11 ja-u-hc-h12 zh-u-hc-h12 zh-u-nu-hanidec th-u-nu-thai`.split(
    /\s+/,
  );

describe('reading a typed time', () => {
  for (const [locale, text, time] of [
    ['en', '9', '09:00'],
    ['en', '930', '09:30'],
    ['en', '0930', '09:30'],
    ['en', '2130', '21:30'],
    ['en', '93015', '09:30:15'],
    ['en', '9.30', '09:30'],
    ['en', '9-30', '09:30'],
    ['en', '1 at night', '01:00'],
    ['de', '11 Uhr nachts', '23:00'],
    ['en', '9h30', '09:30'],
    ['en', '\u00a0 9 : 30\t', '09:30'],
    ['en', '21:30', '21:30'],
    ['en', '12:30', '12:30'],
    ['en', '9p', '21:00'],
    ['en', '9a', '09:00'],
    ['en', '930pm', '21:30'],
    ['en', '9:30\u202fPM', '21:30'],
    ['en', '9:30 p. m.', '21:30'],
    ['en', '21:30 pm', '21:30'],
    ['en', '12 am', '00:00'],
    ['en', '12 pm', '12:00'],
    ['en', '12 noon', '12:00'],
    ['en', '9 in the evening', '21:00'],
    ['en', '9:30:15.5', '09:30:15.5'],
    ['de', '9:30 pm', '21:30'],
    ['de', '9.30 Uhr', '09:30'],
    ['de', '8 Uhr abends', '20:00'],
    ['fr', '9 h', '09:00'],
    ['fr-CA', '9 h 5 min', '09:05'],
    ['nl', '9u30', '09:30'],
    ['ja', '午後9:30', '21:30'],
    ['ja', '午後0:30', '12:30'],
    ['ja', '午後９時５分', '21:05'],
    ['ko', '오후 9:30', '21:30'],
    ['ko', '오전 12:30', '00:30'],
    ['ko', '오후 9시 5분', '21:05'],
    ['zh', '晚上9点30分', '21:30'],
    ['zh-TW', '下午9:30', '21:30'],
    ['ar-EG', '٩:٣٠ م', '21:30'],
    ['ar', '\u200f٩:٣٠ ص', '09:30'],
    ['hi', '९:३० pm', '21:30'],
    ['en', '', ''],
    ['en', 'pm', ''],
    ['en', '83', ''],
    ['en', '9:3', ''],
    ['en', '9:60', ''],
    ['en', '9:30:60', ''],
    ['en', '9:300', ''],
    ['en', '24:00', ''],
    ['en', '25 pm', ''],
    ['en', '21:30 am', ''],
    ['en', '9 am pm', ''],
    ['en', 'half past 9', ''],
    ['en', '9:30 UTC', ''],
    ['en', '09:30Z', ''],
    ['en', '09:30+01', ''],
    ['en', '09:30-05:00', ''],
    ['en', '9:30–10', ''],
    ['en', '9-10:30', ''],
    ['en', '10-11am', ''],
    ['de', '14-16 Uhr', ''],
    ['ja', '9〜10時', ''],
    ['en', '1 in the evening', ''],
    ['en', '9:30 10:30', ''],
    ['en', '9:30:15.1234', ''],
    ['en', '1234567', ''],
    ['ja', '9時半', ''],
    ['zh', '晚上12点', ''],
  ]) {
    it(`${time ? `reads ${time} from` : 'refuses'} "${text}" in ${locale}`, () => {
      expect(read(text, locale)).to.equal(time);
    });
  }

  it('refuses a very long text', () => {
    expect(read(`9:30${' '.repeat(100_000)}`, 'en')).to.equal('');
  });

  for (const locale of LOCALES) {
    it(`reads back what it and Intl write in ${locale}`, () => {
      const styles = [
        { timeStyle: 'short' },
        { timeStyle: 'medium' },
        { timeStyle: 'short', hour12: true },
        { hour: 'numeric', minute: 'numeric' },
      ];
      const formats = styles.map((style) => new Intl.DateTimeFormat(locale, { ...style, timeZone: 'UTC' }));
      for (let hour = 0; hour < 24; hour++) {
        for (const rest of [0, 5 * MINUTE, 5 * MINUTE + 7000, 59 * MINUTE + 59_050]) {
          const ms = hour * HOUR + rest;
          const own = formatTime(ms, locale);
          expect(read(own, locale), own).to.equal(msToTime(ms));
          for (const format of rest % MINUTE ? [] : formats) {
            const text = format.format(ms);
            expect(read(text, locale), text).to.equal(mayBeNoon(format, ms, locale) ? '' : msToTime(ms));
          }
        }
      }
    });
  }
});
