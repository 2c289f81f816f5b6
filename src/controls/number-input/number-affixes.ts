// What people write around a number: the symbol of a currency or a percentage, and the ways to say that it is negative.
import { foldSymbol } from './unit-names.js';

/** A point may end an abbreviation, as in "Rs.500", "रु.500", "S/.500" and "₹.500". There it does not begin the number. */
const NUMBER = /(?:(?<![\p{L}\p{M}/₹₨৳] ?)[.,])?\d(?:.*\d)?/u;
/** "12,-", "12:-", "12/-" and "12,=" are twelve with no cents, not minus twelve. */
const NO_CENTS = /^[.,:/][-=]+/;

/** What is left of one side of a number without its symbol and spaces. */
function withoutSymbol(side: string, symbols: readonly string[]): string {
  const text = foldSymbol(side);
  const symbol = symbols.map(foldSymbol).find((each) => text.includes(each));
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
  if (!found) return undefined;
  const before = withoutSymbol(text.slice(0, found.index), symbols);
  const after = withoutSymbol(text.slice(found.index + found[0].length), symbols);
  // In "1.500,-" the dash stands for the decimals, so the point can only group.
  const number = readBare(found[0]) ?? (NO_CENTS.test(after) ? readBare(`${found[0]},`) : undefined);
  if (!number) return undefined;

  const hasDecimals = number.includes('.');
  // A last point ends an abbreviation, or has no decimals after it yet.
  const ending = (hasDecimals ? after : after.replace(NO_CENTS, '')).replace(/^[.,]$/, '');
  if (!ending && /^[+-]?$/.test(before)) return before === '-' ? `-${number}` : number;

  // Without decimals a last dash is unclear: in Japan "¥1,000-" is a thousand yen.
  const isNegative = (before === '(' && ending === ')') || (!before && ending === '-' && hasDecimals);
  return takesAccounting && isNegative ? `-${number}` : undefined;
}
