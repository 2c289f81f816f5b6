// .NET's patterns look like JavaScript's, but many parts mean something else. So a pattern is rewritten part by part,
// and one with any part that is not known here is left to the server.

const WORD = '\\p{L}\\p{Mn}\\p{Nd}\\p{Pc}';
/** At a word boundary, the two zero-width joiners count as part of a word. */
const IN_WORD = `[${WORD}\\u200c\\u200d]`;
const BOUNDARY = `(?<=${IN_WORD})(?!${IN_WORD})|(?<!${IN_WORD})(?=${IN_WORD})`;
const END_OR_LAST_NEWLINE = '(?=\\n?$)';

const SETS: Record<string, string> = {
  '\\d': '\\p{Nd}',
  '\\D': '\\P{Nd}',
  '\\s': '\\p{White_Space}',
  '\\S': '\\P{White_Space}',
  '\\w': `[${WORD}]`,
  '\\W': `[^${WORD}]`,
};

const OUTSIDE_CLASSES: Record<string, string> = {
  '.': '[^\\n]',
  $: END_OR_LAST_NEWLINE,
  '\\A': '^',
  '\\Z': END_OR_LAST_NEWLINE,
  '\\z': '$',
  '\\b': `(?=${BOUNDARY})`,
  '\\B': `(?!${BOUNDARY})`,
};

const SET = /^\\(?:[dsw]|p\{[a-z]{1,2}\})/i;
const CHARACTER = /^(?:\\(?:[tnrfv]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|\W)|[^\\])/;
const SAME_IN_BOTH = /^(?:\(\?(?::|<?[=!])|\((?!\?)|[)|^*+?]|\{\d+,?\d*\})/;
const NAMED_GROUP = /^\(\?(?:<\w+>|'\w+')/;
const SURROGATES = /[\ud800-\udfff]/g;
/** Half of an astral character, a POSIX class, `\<name>`, and a range with an escaped hyphen at either end. */
const QUIRKS = /[\ud800-\udfff]|\\u[dD][89a-fA-F]|\[:\w+:\]|\\[<']\w+[>']|\\--|-\\-/;

/** Gives the source of a pattern for the `v` flag. It throws at a part that it does not know. */
function translate(pattern: string): string {
  let rest = pattern;

  function take(part: RegExp): string | undefined {
    const [text] = part.exec(rest) ?? [];
    rest = rest.slice(text?.length);
    return text;
  }

  function readSet(): string | undefined {
    const set = take(SET);
    return set && (SETS[set] ?? set);
  }

  function readCharacter(): string {
    const text = take(CHARACTER);
    if (!text) throw new SyntaxError(rest);
    // By its number, since the two languages differ in what may and must be escaped.
    return /^\\\w/.test(text) ? text : `\\u{${text.at(-1)!.charCodeAt(0).toString(16)}}`;
  }

  function readRange(): string {
    const first = readCharacter();
    return take(/^-(?![[\]])/) ? `${first}-${readCharacter()}` : first;
  }

  function readClass(): string {
    let members = take(/^\^/) ?? '';
    // The first member may be a closing bracket.
    do members += readSet() ?? readRange();
    while (!/^(?:\]|-\[)/.test(rest));
    const source = take(/^-\[/) ? `[[${members}]--${readClass()}]` : `[${members}]`;
    if (!take(/^\]/)) throw new SyntaxError(rest);
    return source;
  }

  function readPart(): string {
    if (take(/^\[/)) return readClass();
    if (take(NAMED_GROUP)) return '(?:';
    // Inline options, atomic groups, conditions and comments.
    if (/^\(\?(?!:|<?[=!])/.test(rest)) throw new SyntaxError(rest);
    const special = take(/^(?:[.$]|\\[AZzbB])/);
    return special ? OUTSIDE_CLASSES[special] : (take(SAME_IN_BOTH) ?? readSet() ?? readCharacter());
  }

  let source = '';
  while (rest) source += readPart();
  return source;
}

/** A group that may match nothing is repeated differently, so .NET's first match may be longer than ours. */
function mayMatchFurther(pattern: string): boolean {
  return /\)[*+?{]/.test(pattern) && /\||[*+?}]\?/.test(pattern);
}

/** Whether `[RegularExpression]` may accept a text. It does if the pattern's first match is the whole text. */
export function mayMatch(text: string, pattern: string): boolean {
  if (QUIRKS.test(pattern)) return true;
  try {
    // To .NET, an astral character is two characters that are neither letters nor digits. So are two lone surrogates.
    const match = RegExp(translate(pattern), 'vy').exec(text.replace(SURROGATES, '\ud800'));
    return !!match && (match[0].length === text.length || mayMatchFurther(pattern));
  } catch {
    return true;
  }
}
