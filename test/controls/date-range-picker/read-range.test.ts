import { expect } from '@open-wc/testing';
import { FIRST_DAY, LAST_DAY } from '../../../src/controls/date-picker/day.js';
import { readRange } from '../../../src/controls/date-range-picker/read-range.js';

function read(text: string, locale: string) {
  const range = readRange(text, locale, { min: FIRST_DAY, max: LAST_DAY });
  return range && `${range.start}/${range.end}`;
}

describe('reading a range from one text', () => {
  for (const [locale, text] of [
    ['en-US', '2026-03-01/2026-03-05'],
    ['en-US', '2026-03-01T10:10:10Z/2026-03-05T11:00:00+01:00'],
    ['en-US', '2026-03-01 - 2026-03-05'],
    ['en-US', '3/1/2026\t3/5/2026\n'],
    ['en-US', '3/1-3/5/2026'],
    ['en-GB', ' 1/3/26—5/3/26 '],
    ['en-GB', '01-03-2026-05-03-2026'],
    ['en-GB', '1 March 2026 to 5 March 2026'],
    ['en-GB', '1 to 5 March 2026'],
    ['en-GB', '1-5 March 2026'],
    ['de', '01.03.2026 bis 05.03.2026'],
    ['ar-EG', '١/٣/٢٠٢٦ - ٥/٣/٢٠٢٦'],
    ['ja', '2026年3月1日〜5日'],
  ]) {
    it(`reads "${text.trim()}" in ${locale}`, () => expect(read(text, locale)).to.equal('2026-03-01/2026-03-05'));
  }

  for (const text of [
    '',
    '1-3-2026',
    '1 March 2026',
    '2026-03-01T10:10:10.120312',
    '1/3/2026 10:10:10',
    '1/3/2026 -',
    '1/3/2026 - 31/4/2026',
    '28 December – 3 January 2027',
    '1/3/2026 - 5/3/2026 - 9/3/2026',
    '1-'.repeat(50_000),
  ]) {
    it(`finds none in "${text.slice(0, 40)}"`, () => expect(read(text, 'en-GB')).to.equal(undefined));
  }

  it('does not swap two days', () => {
    expect(read('5/3/2026 - 1/3/2026', 'en-GB')).to.equal('2026-03-05/2026-03-01');
  });

  for (const locale of 'en en-GB de es fr it nl pl pt ar ja zh'.split(' ')) {
    it(`reads what Intl writes in ${locale}`, () => {
      for (const dateStyle of ['short', 'medium', 'long'] as const) {
        for (const end of ['2026-03-05', '2026-04-02', '2027-01-09']) {
          const format = new Intl.DateTimeFormat(locale, { dateStyle, timeZone: 'UTC' });
          const text = format.formatRange(new Date('2026-03-01'), new Date(end));
          expect(read(text, locale), text).to.equal(`2026-03-01/${end}`);
        }
      }
    });
  }
});
