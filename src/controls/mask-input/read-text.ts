import { fillMask } from './fill-mask.js';
import { fitsSlot, isLiteral, isSeparator, plainCharacter, splitCharacters, type Mask } from './mask.js';
import { unreadCell, type Cell, type MaskedText } from './masked-text.js';

/** Longer text is not looked into. */
export const LONGEST_TEXT = 1000;

/** Pairs characters with parts of the mask, one to one. Gives nothing if any pair disagrees. */
function pairUp(parts: Mask, characters: string[]): Cell[] | undefined {
  const agrees = characters.every((text, at) => fitsSlot(parts[at], text) || isLiteral(parts[at], text));
  return agrees ? characters.map((text, at) => ({ text, kind: parts[at].slot ? 'entered' : 'literal' })) : undefined;
}

/**
 * Reads complete text that has the mask's own letters and digits in it, such as `12025550123` under `+1 000 000 0000`.
 * Whole groups of them may be missing at the start, as a country's code often is.
 */
function readWithLiterals(mask: Mask, cells: readonly Cell[]): MaskedText | undefined {
  const characters = cells
    .filter(({ kind, text }) => kind !== 'literal' && !isSeparator(text))
    .map(({ text }) => plainCharacter(text));
  const firstSlot = mask.findIndex(({ slot }) => slot);
  for (let start = 0; start < firstSlot || start === 0; start++) {
    if (start > 0 && !isSeparator(mask[start - 1].literal!)) continue;
    const parts = mask.slice(start).filter(({ slot, literal }) => slot || !isSeparator(literal));
    const isWhole = parts.length === characters.length && parts.some(({ literal }) => literal);
    const paired = isWhole && pairUp(parts, characters);
    if (paired) return fillMask(mask, paired, paired.length);
  }
  return undefined;
}

/** Fits cells to the mask, or leaves them as they are. */
export function readCells(mask: Mask, cells: readonly Cell[], caret: number): MaskedText {
  const fitted = mask.length ? (fillMask(mask, cells, caret) ?? readWithLiterals(mask, cells)) : undefined;
  return fitted ?? { cells, caret, fit: 'none' };
}

/** Reads text that comes whole: from a script, from autofill, or pasted over all that was there. */
export function readText(mask: Mask, text: string): MaskedText {
  if (text.length > LONGEST_TEXT) return { cells: [unreadCell(text)], caret: 1, fit: 'none' };
  const characters = splitCharacters(text);
  // Under `07 000`, "07 1" is a beginning, and "071" fills the slots.
  const formatted = characters.some(isSeparator) ? pairUp(mask, characters) : undefined;
  return readCells(mask, formatted ?? characters.map(unreadCell), characters.length);
}
