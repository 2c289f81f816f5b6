// Finds where a text stops being JSON. The error of `JSON.parse` never says so in Safari, and only sometimes in Chrome.

// eslint-disable-next-line no-control-regex -- JSON forbids these in a string
const STRING = /"([^"\\\x00-\x1f]|\\(["\\/bfnrt]|u[\da-fA-F]{4}))*"/y;
const SCALAR = /true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/y;
const WHITESPACE = /[ \t\r\n]/;
const OBJECT_END = /}/y;
const LIST_END = /]/y;

/** Gives the offset of the first character that does not fit, which is the text's length if it ends too soon. */
export function findSyntaxError(text: string): number {
  let offset = 0;

  /** Skips white space, and then the token if it comes next. Says whether it did. */
  function take(token: RegExp): boolean {
    while (WHITESPACE.test(text.charAt(offset))) offset++;
    token.lastIndex = offset;
    if (!token.test(text)) return false;
    offset = token.lastIndex;
    return true;
  }

  /** Gives the bracket that will close the one that it took. */
  function takeOpeningBracket(): RegExp | undefined {
    if (take(/{/y)) return OBJECT_END;
    if (take(/\[/y)) return LIST_END;
    return undefined;
  }

  // This is a loop with a stack of its own, as a text may open more brackets than recursion has room for.
  const unclosed: RegExp[] = [];
  for (;;) {
    const needsKey = unclosed.at(-1) === OBJECT_END;
    if (needsKey && !(take(STRING) && take(/:/y))) return offset;

    const closingBracket = takeOpeningBracket();
    if (closingBracket && !take(closingBracket)) {
      unclosed.push(closingBracket);
      continue;
    }
    if (!closingBracket && !take(STRING) && !take(SCALAR)) return offset;

    while (unclosed.length && take(unclosed.at(-1)!)) unclosed.pop();
    if (!unclosed.length) {
      take(/$/y);
      return offset;
    }
    if (!take(/,/y)) return offset;
  }
}
