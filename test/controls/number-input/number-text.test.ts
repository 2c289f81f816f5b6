import { expect } from '@open-wc/testing';
import { isExact, readNumber, writeNumber } from '../../../src/controls/number-input/number-text.js';

const FLAGGED = undefined;

describe('typed numbers', () => {
  for (const [locale, typed, canonical] of [
    ['de-DE', '4,56', '4.56'],
    ['en-GB', '4,56', '4.56'],
    ['nl-NL', '0.75', '0.75'],
    ['nl-NL', '0.750', '0.750'],
    ['en', '1,234', '1234'],
    ['de', '1.234', '1234'],
    ['de', '1.234.567,80', '1234567.80'],
    ['es', '1.234,5', '1234.5'],
    ['fr', '1\u202f234,5', '1234.5'],
    ['de-CH', '1’234.5', '1234.5'],
    ['en-IN', '12,34,567', '1234567'],
    ['en', '\u00a0 1 234 \t', '1234'],
    ['en', '\u200e−7', '-7'],
    ['en', '+007.', '7'],
    ['en', '-.5', '-0.5'],
    ['en', '1E3', '1e3'],
    ['en', '١٬٢٣٤٫٥', '1234.5'],
    ['de', '۱۲٫۵', '12.5'],
    ['ar-EG', '12.5', '12.5'],
    ['en', '१९', '19'],
    ['ja', 'ー１２。５', '-12.5'],
    ['en', '  ', ''],
    ['fr', '1.234', FLAGGED],
    ['en', '1234,567', FLAGGED],
    ['en', '12,34,567', FLAGGED],
    ['en', '1 234,567', FLAGGED],
    ['en', '1.234,5', FLAGGED],
    ['de', '1,234.5', FLAGGED],
    ...['1 2', '1.2.3', '5²', '½', '12px', '0x10', '-', '.', ',', '1-', '1e', 'Infinity', '5%'].map((text) => [
      'en',
      text,
      FLAGGED,
    ]),
  ]) {
    it(`reads “${typed}” in ${locale} as ${canonical ?? 'an error'}`, () => {
      expect(readNumber(typed, locale)).to.equal(canonical);
    });
  }

  it('reads back what it writes, and what Intl writes', () => {
    for (const locale of 'en de fr es pl pt sv de-CH hi ar-EG fa bn my ja he'.split(' ')) {
      for (const number of [0, -1.5, 0.125, 1234, 1.234, -12345678.25]) {
        expect(readNumber(writeNumber(`${number}`, locale), locale), locale).to.equal(`${number}`);
        expect(readNumber(number.toLocaleString(locale), locale), locale).to.equal(`${number}`);
      }
    }
  });

  it('knows which digits a number would lose', () => {
    expect(['0', '0.10', '1e21', '9007199254740991'].filter(isExact)).to.have.length(4);
    expect(['9007199254740993', '1e999', '1e-999', '0.12345678901234567891'].filter(isExact)).to.eql([]);
  });
});
