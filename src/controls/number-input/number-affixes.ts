// What people write around a number: the symbol of a currency or a percentage, and the ways to say that it is negative.

export const PERCENT_SIGNS: string[] = ['%', '\u066a'];

/** A point that follows a letter may end an abbreviation, as in "Rs.500", so it does not begin the number. */
const NUMBER = /(?:(?<!\p{L})[.,])?\d(?:.*\d)?/u;
/** "12,-" and "12:-" are twelve with no cents, not minus twelve. */
const NO_CENTS = /^[.,:]-+/;

function fold(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\p{Cf}/gu, '')
    .replace(/[\s'\u2019]/g, ' ');
}

/** Each way to write a currency, in a language or in English: `USD`, `$`, `US$`, `US dollars`. The longest comes first. */
export function currencySymbols(currency: string, locale: string): string[] {
  const symbols = [locale, 'en'].flatMap((language) =>
    (['symbol', 'narrowSymbol', 'name'] as const).flatMap((currencyDisplay) => {
      const options = { style: 'currency', currency, currencyDisplay, minimumFractionDigits: 0 } as const;
      const formatter = new Intl.NumberFormat(language, options);
      return [1, 5].map(
        (amount) => formatter.formatToParts(amount).find(({ type }) => type === 'currency')?.value ?? '',
      );
    }),
  );
  const country = currency.slice(0, 2);
  const withCountry = symbols.filter((symbol) => /^\p{Sc}$/u.test(symbol)).map((sign) => country + sign);
  const withoutPoint = symbols.map((symbol) => symbol.replace(/\.\p{Cf}?$/u, ''));
  // Intl does not know the everyday word for the yuan.
  const everyday = currency === 'CNY' ? ['元'] : [];
  const all = [currency, ...symbols, ...withCountry, ...withoutPoint, ...everyday].map(fold);
  return [...new Set(all)].filter(Boolean).sort((a, b) => b.length - a.length);
}

/** What is left of one side of a number without its symbol and spaces. */
function withoutSymbol(side: string, symbols: readonly string[]): string {
  const text = fold(side);
  const symbol = symbols.map(fold).find((each) => text.includes(each));
  const rest = symbol ? text.replace(`${symbol}. `, symbol).replace(symbol, '') : text;
  return rest.replaceAll(' ', '');
}

/**
 * Reads plain text that has one of these symbols on either side of its number, or on both, as in "$5 USD".
 * Anything else around the number, such as another currency's symbol, makes it unreadable.
 * With `takesAccounting`, "(5)" and "5.00-" are negative.
 */
export function readAffixed(
  text: string,
  symbols: readonly string[],
  takesAccounting: boolean,
  readBare: (text: string) => string | undefined,
): string | undefined {
  const found = NUMBER.exec(text);
  const number = found && readBare(found[0]);
  if (!number) return undefined;

  const before = withoutSymbol(text.slice(0, found.index), symbols);
  const after = withoutSymbol(text.slice(found.index + found[0].length), symbols);
  const hasDecimals = number.includes('.');
  // A last point ends an abbreviation, or has no decimals after it yet.
  const ending = (takesAccounting && !hasDecimals ? after.replace(NO_CENTS, '') : after).replace(/^[.,]$/, '');
  if (!ending && /^[+-]?$/.test(before)) return before === '-' ? `-${number}` : number;

  // Without decimals a last dash is unclear: in Japan "¥1,000-" is a thousand yen.
  const isNegative = (before === '(' && ending === ')') || (!before && ending === '-' && hasDecimals);
  return takesAccounting && isNegative ? `-${number}` : undefined;
}
