// Keeps a value that runs the other way from changing places with the words around it.

const FIRST_STRONG_ISOLATE = '\u2068';
const END_OF_ISOLATE = '\u2069';
const STARTS_ISOLATE = /[\u2066-\u2068]/;
const ISOLATE_CONTROLS = /[\u2066-\u2069]/g;
const EMBEDDING_CONTROL = /[\u202a-\u202e]/;

/** The blocks of the right-to-left scripts, the right-to-left mark, and every control. */
const RIGHT_TO_LEFT_OR_CONTROL =
  /[\u0590-\u08ff\u200f\u202a-\u202e\u2066-\u2069\ufb1d-\ufdff\ufe70-\ufefc\u{1e900}-\u{1e95f}]/u;
// Only letters have a direction of their own, and the marks that `Intl` writes to stand for one.
const RIGHT_TO_LEFT = /(?=\p{L})[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{1e900}-\u{1e95f}]|[\u061c\u200f]/u;
const LEFT_TO_RIGHT = /(?=\p{L})[^\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{1e900}-\u{1e95f}]|\u200e/u;
/** Digits stay in order around the marks of a price or a time, but not around a sign, a dash or a space. */
const MORE_THAN_A_NUMBER = /^\P{Nd}|[^\p{Nd}.,:/\u066b\u066c]/u;

/** A quick test that spares most messages all other work. */
export const mayChangeDirection = (text: string): boolean => RIGHT_TO_LEFT_OR_CONTROL.test(text);

/** Whether a text runs right to left. Gives nothing if it has letters of both directions, or no letters. */
export function runsRightToLeft(text: string): boolean | undefined {
  const hasRightToLeft = RIGHT_TO_LEFT.test(text);
  return hasRightToLeft === LEFT_TO_RIGHT.test(text) ? undefined : hasRightToLeft;
}

/** The part of a text that can affect its neighbours. Gives nothing if its isolates are not in pairs. */
function outsideIsolates(text: string): string | undefined {
  let outside = '';
  let depth = 0;
  for (const character of text) {
    if (STARTS_ISOLATE.test(character)) depth++;
    else if (character === END_OF_ISOLATE) depth--;
    else if (!depth) outside += character;
    if (depth < 0) return undefined;
  }
  return depth ? undefined : outside;
}

/** Isolates a value if any of it runs against its sentence. Any other value stays as it is. */
export function isolate(value: string, inRightToLeft: boolean): string {
  const outside = outsideIsolates(value);
  // A stray control would end our isolate early, or take its end for its own.
  if (outside === undefined) return isolate(value.replace(ISOLATE_CONTROLS, ''), inRightToLeft);
  // Such as -5, 10–20 or a phone number, which are read from the left in every language.
  const isFigure = inRightToLeft && outside === value && !RIGHT_TO_LEFT.test(value) && MORE_THAN_A_NUMBER.test(value);
  const otherDirection = inRightToLeft ? LEFT_TO_RIGHT : RIGHT_TO_LEFT;
  const differs = isFigure || otherDirection.test(outside) || EMBEDDING_CONTROL.test(outside);
  return differs ? FIRST_STRONG_ISOLATE + value + END_OF_ISOLATE : value;
}

/** Whether a template isolates the placeholder at an index itself. */
export const isIsolatedAt = (template: string, index: number): boolean =>
  STARTS_ISOLATE.test(template.charAt(index - 1));

/** Holds a sentence to its own direction, whichever the page has. */
export function isolateSentence(sentence: string, isRightToLeft: boolean): string {
  return (isRightToLeft ? '\u2067' : '\u2066') + sentence + END_OF_ISOLATE;
}
