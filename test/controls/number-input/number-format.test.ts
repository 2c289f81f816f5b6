import { expect } from '@open-wc/testing';
import { movePoint } from '../../../src/controls/number-input/canonical.js';
import { NumberFormat } from '../../../src/controls/number-input/number-format.js';

const REFUSED = undefined;
const LOCALES =
  'en en-IN en-ZA de de-AT de-CH fr fr-CH fr-CA es it nl pl pt pt-CV da sv tr ru hi bn ar ar-EG fa he ja zh ko';

function formatFor(locale, unit) {
  return new NumberFormat(locale, unit === '%' ? { percent: true } : { currency: unit || undefined });
}

describe('typed amounts and percentages', () => {
  for (const [locale, unit, canonical, ...texts] of [
    ['en', 'EUR', '12.5', '12.5', '€12.50', '12,50 €', 'EUR 12.5', '12.5eur', '12.50 euros', '€12.50 EUR', '+€12.5000'],
    ['en', 'USD', '-1234.5', '-$1,234.50', '$-1,234.50', '($1,234.50)', '$(1,234.50)', '1234.50-', '−US$ 1 234.5'],
    ['en', 'USD', '0.5', '$.50', '.5', '5e-1'],
    ['en', 'USD', '0', '-$0.00', '(0)'],
    ['en', 'CAD', '5', '$5', 'CA$5', '5 cad'],
    ['de', 'EUR', '1234', '1.234 €', '1.234,-', '€ 1.234,–', '1.234,-- Euro'],
    ['sv', 'SEK', '12', '12:-', '12 kr', '12 kr.'],
    ['da', 'DKK', '50', 'kr.50', 'kr. 50', '50 kr'],
    ['en', 'PKR', '500', 'Rs 500', 'Rs. 500'],
    ['ja', 'JPY', '1200', '￥１，２００', '¥1200', '1200円'],
    ['zh', 'CNY', '100', '100元', '¥100'],
    ['en', '%', '0.1435', '14.35', '14.35%', '14,35 %', '%14.35', '１４．３５％', '١٤٫٣٥٪'],
    ['en', '%', '0.07', '7', '7%'],
    ['en', '%', '-0.5', '(50%)', '-50%'],
    ['en', '', '12', '€12', '12 €', '$12', '£ 12'],
    ['en', '', '-5', '-$5', '$-5'],
    ['en', '', '12.5', '١٢،٥'],
    ['ar-EG', '', '12.5', '١٢،٥'],
    [
      'en',
      'EUR',
      REFUSED,
      '$5',
      '5 USD',
      '€5 USD',
      '5%',
      '5k',
      '€',
      '€€5',
      '1€2',
      '--5',
      '(5',
      '-(5)',
      '(-5)',
      'EUR.5',
    ],
    ['en', 'EUR', REFUSED, '+€12.500', '10.000', '(1.250)', '-,50'],
    ['fa', 'IRR', REFUSED, '۲۵۰/۰۰۰ ریال', '۲۵۰٫۰۰۰', '۱۰.۰۰۰'],
    ['vi', 'VND', REFUSED, '50,000đ'],
    ['id', 'IDR', REFUSED, 'Rp 250,000', '1,500'],
    ['es-CL', 'CLP', REFUSED, '10,000'],
    ['de', 'USD', REFUSED, '$10,000', '-1,500'],
    ['ja', 'JPY', REFUSED, '10.000'],
    ['de', 'EUR', '1234.5', '1.234,500', '1234,500'],
    ['de', 'EUR', '0.5', '0,500', ',50 €'],
    ['en', 'KWD', '10', '10.000'],
    ['en', '%', '0.125', '12.500'],
    ['hi', 'INR', '500', 'रु.500', 'Rs.500'],
    ['hi', 'INR', REFUSED, '₹.500', '₹.50', 'Rs .50'],
    ['es-PE', 'PEN', '50', 'S/.50', 'S/. 50', 'S/50', 'S/.50.00'],
    ['es-PA', 'PAB', '50', 'B/.50'],
    ['es', '', REFUSED, 'S/.50'],
    ['de', 'EUR', REFUSED, '-,50 €', '–,50', '- ,50'],
    ['nl', 'EUR', REFUSED, '€ -,50'],
    ['de-CH', 'CHF', REFUSED, 'CHF -.50', '-.50', 'Fr. –.50'],
    ['de', '', REFUSED, '-,50 €'],
    ['de', '', '-0.5', '-,5'],
    ['de', 'EUR', '-0.5', '-0,50 €'],
    ['en', 'USD', '-0.5', '-.50', '-$.50'],
    ['de-CH', 'CHF', '12', 'Fr. 12.–', '12 Fr.', '12 Franken', 'SFr. 12'],
    ['en', 'CAD', REFUSED, 'US$5', 'A$5', '50¢'],
    ['en', 'USD', REFUSED, 'CA$5', 'R$5', '$5-$6', '-5.00-'],
    ['en', 'PKR', REFUSED, 'Rs.500'],
    ['ja', 'JPY', REFUSED, '¥1,000-', 'CN¥5', '5万円'],
    ['en', '%', REFUSED, '€5', '5‰', '5%%'],
    ['en', '', REFUSED, '50¢', '$5€', '(5)', '5.0-', '5%'],
  ]) {
    it(`reads ${texts.join(' | ')} as ${canonical ?? 'an error'} for ${unit || 'a number'} in ${locale}`, () => {
      const format = formatFor(locale, unit);
      expect(texts.map((text) => format.read(text))).to.eql(texts.map(() => canonical));
    });
  }

  for (const unit of ['EUR', 'USD', 'JPY', 'KWD', 'CHF', 'EGP', 'DKK', 'CVE', '%']) {
    it(`reads back ${unit} as it writes it, and as Intl writes it in each style`, () => {
      for (const locale of LOCALES.split(' ')) {
        const format = formatFor(locale, unit);
        const styles =
          unit === '%'
            ? [{ style: 'percent' }]
            : [
                {},
                { currencySign: 'accounting' },
                { currencyDisplay: 'code' },
                { currencyDisplay: 'narrowSymbol' },
              ].map((options) => ({ style: 'currency', currency: unit, ...options }));
        const formatters = styles.map((style) => new Intl.NumberFormat(locale, { ...style, maximumFractionDigits: 9 }));
        for (const number of [0, -1.5, 1.005, 1234, -12345678.25]) {
          const own = [format.write(`${number}`), format.writeBare(`${number}`)];
          for (const text of [...own, ...formatters.map((formatter) => formatter.format(number))]) {
            expect(format.read(text), `${text} in ${locale}`).to.equal(`${number}`);
          }
        }
      }
    });
  }

  it('writes every digit of a number that Intl would round to nothing', () => {
    expect(formatFor('en', 'EUR').write('1e-25')).to.equal(`0.${'0'.repeat(24)}1`);
  });

  it('does not write out an exponent of any size', () => {
    expect(['0e999999999', '1e-999999999'].map((number) => movePoint(number, 2))).to.eql(['0', '1e-999999999']);
  });
});
