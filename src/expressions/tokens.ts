import { ExpressionError } from './expression-error.js';

const MAX_LENGTH = 1000;

export interface Token {
  /** As it was written. Empty for the end of the expression. */
  text: string;
  position: number;
  isName?: boolean;
  /** What a number or a quoted text stands for. */
  value?: number | string;
}

/** Captures a number, a name or a quoted text. Anything else is taken for an operator, which the parser may refuse. */
const TOKEN =
  /((?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)|([\p{IDS}_$][\p{IDC}$]*)|('(?:\\.|[^\\'])*'|"(?:\\.|[^\\"])*")|[=!<>]=*|&&|\|\||\S/gsu;

/** What people write who are used to another language, and what this one has for it. */
const REPLACEMENTS = new Map([
  ['=', '=='],
  ['===', '=='],
  ['!==', '!='],
  ['and', '&&'],
  ['&', '&&'],
  ['or', '||'],
  ['|', '||'],
]);

function unquote(quoted: string): string {
  return quoted.slice(1, -1).replace(/\\(.)/gs, (_, escaped: string) => (escaped === 'n' ? '\n' : escaped));
}

/** The last token is always the end, which stands at the last character. */
export function tokenize(source: string): Token[] {
  if (source.length > MAX_LENGTH) throw new ExpressionError(`it is longer than ${MAX_LENGTH} characters`, MAX_LENGTH);
  const tokens = Array.from(source.matchAll(TOKEN), (match): Token => {
    const [text, number, name, quoted] = match;
    return { text, position: match.index + 1, isName: !!name, value: number ? +number : quoted && unquote(quoted) };
  });
  return [...tokens, { text: '', position: source.length || 1 }];
}

/** The error for a token that cannot stand where it does. */
export function unexpected({ text, position }: Token, wanted: string): ExpressionError {
  const replacement = REPLACEMENTS.get(text);
  let cause = `expected ${wanted} but found ${text ? `"${text}"` : 'the end'}`;
  if (replacement) cause = `write "${replacement}" instead of "${text}"`;
  if (text === '"' || text === "'") cause = 'the quote is not closed';
  return new ExpressionError(cause, position);
}
