// The ways to write a currency or a percentage beside a number.
import { intlLocales } from '../../messages/language-tag.js';

/** One amount for each plural form that a name may take. */
const AMOUNTS = [1, 2, 5, 11, 100, 0.5];

/** What people write for a currency, although Intl does not. A no-break space keeps two words together. */
const EVERYDAY: Record<string, string | undefined> = {
  BRL: 'real reais',
  CHF: 'Fr. SFr. Franken francs franchi',
  CNY: '元 块 人民币 RMB',
  CZK: 'Kc korun koruny',
  DKK: 'kroner',
  HKD: '元',
  HUF: 'forint',
  IDR: 'Rp. rupiah',
  ILS: 'ש"ח ש״ח שח שקל שקלים NIS',
  INR: 'Rs. रु. रुपये रुपए',
  IRR: 'ريال',
  KRW: '원',
  NOK: 'kr. kroner',
  PEN: 'S/.',
  PLN: 'zl złote złotych',
  RON: 'leu lei de\u00a0lei',
  RUB: 'р. руб. рубль рубля рублей',
  SAR: 'ريال',
  SEK: 'kronor',
  THB: 'บ. บาท',
  TRY: 'TL lira',
  TWD: '元 塊 NT NTD 新臺幣',
  UAH: 'грн. гривня гривні гривень',
  VND: 'đ đồng VNĐ',
};

/** Text as symbols are compared. */
export function foldSymbol(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\p{Cf}/gu, '')
    .replace(/[\s'\u2019]/g, ' ');
}

/** What Intl writes for the unit, in each plural form. */
function namesIn(locale: string, options: Intl.NumberFormatOptions): string[] {
  const formatter = new Intl.NumberFormat(intlLocales(locale), {
    ...options,
    minimumFractionDigits: 0,
    maximumFractionDigits: 1,
  });
  // A name may come with a word that links it to the number, as in the Romanian "20 de lei".
  return AMOUNTS.flatMap((amount) => formatter.format(amount).split(/\p{Nd}(?:.*\p{Nd})?/u)).map((side) =>
    foldSymbol(side).trim(),
  );
}

function longestFirst(symbols: string[]): string[] {
  return [...new Set(symbols.map(foldSymbol))].filter(Boolean).sort((a, b) => b.length - a.length);
}

/** Each way to write a currency, in a language or in English: `USD`, `$`, `US$`, `US dollars`. The longest comes first. */
export function currencySymbols(currency: string, locale: string): string[] {
  const symbols = [locale, 'en'].flatMap((language) =>
    (['symbol', 'narrowSymbol', 'name'] as const).flatMap((currencyDisplay) =>
      namesIn(language, { style: 'currency', currency, currencyDisplay }),
    ),
  );
  const everyday = EVERYDAY[currency]?.split(' ') ?? [];
  const country = currency.slice(0, 2);
  const withCountry = symbols.filter((symbol) => /^\p{Sc}$/u.test(symbol)).map((sign) => country + sign);
  const withoutPoint = [...symbols, ...everyday].map((symbol) => symbol.replace(/\.$/, ''));
  return longestFirst([currency, ...symbols, ...everyday, ...withCountry, ...withoutPoint]);
}

/** The signs for a percentage, and the language's words for it. The longest comes first. */
export function percentSymbols(locale: string): string[] {
  return longestFirst(['%', '\u066a', ...namesIn(locale, { style: 'unit', unit: 'percent', unitDisplay: 'long' })]);
}
