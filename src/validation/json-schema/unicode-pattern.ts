// The validator compiles patterns in JavaScript's Unicode mode, which refuses some syntax that other languages allow.

/**
 * A class such as `\w` with any hyphen beside it, or another escaped character, or the start of
 * Python's named group.
 */
const FOREIGN_SYNTAX = /-?\\[wds]-?|\\(.)|\(\?P</gi;

/** Unicode mode does not allow a backslash before these. */
const NEEDS_NO_ESCAPE = /[-_ !"#%&',:;<=>@`~]/;

function translate(match: string, escaped?: string): string {
  if (!escaped) return match.replace(/-/g, '\\x2d').replace('?P', '?');
  return NEEDS_NO_ESCAPE.test(escaped) ? `\\x${escaped.charCodeAt(0).toString(16)}` : match;
}

/** Rewrites `\_`, `[\w-.]` and `(?P<name>`. Gives nothing if the pattern still does not compile. */
export function toUnicodePattern(pattern: string): string | undefined {
  const translated = pattern.replace(FOREIGN_SYNTAX, translate);
  try {
    return new RegExp(translated, 'u').source;
  } catch {
    return undefined;
  }
}
