import { fitsSlot, isLiteral, isSeparator, plainCharacter, type Mask } from './mask.js';
import type { Cell, MaskedText } from './masked-text.js';

/** These give a date, a time or an amount its meaning, where a space or a dash only groups. */
const MEANINGFUL_SEPARATOR = /[.,/:]/;

/** Fills a mask from left to right. The mask's own characters are written only as far as the text has come. */
class MaskFiller {
  readonly cells: Cell[] = [];
  /** There was a separator where the mask has none. */
  hasStraySeparator = false;
  readonly #mask: Mask;

  constructor(mask: Mask) {
    this.#mask = mask;
  }

  /** The place of the next slot, or the mask's length if all are full. */
  get nextSlot(): number {
    const place = this.#mask.findIndex(({ slot }, at) => slot && at >= this.cells.length);
    return place < 0 ? this.#mask.length : place;
  }

  /** Gives whether the mask can take it. */
  add(cell: Cell): boolean {
    if (cell.kind === 'literal') {
      if (isLiteral(this.#mask[this.cells.length], cell.text)) this.writeLiterals(this.cells.length + 1);
      return true;
    }
    const text = plainCharacter(cell.text);
    if (cell.kind === 'entered') return this.#fillSlot(text);
    return isSeparator(text) ? this.#addSeparator(text) : this.#addLetterOrDigit(text);
  }

  writeLiterals(end: number): void {
    for (const { literal } of this.#mask.slice(this.cells.length, end)) {
      this.cells.push({ text: literal!, kind: 'literal' });
    }
  }

  /** The mask's own characters between here and the next slot. */
  get #comingLiterals(): string[] {
    return this.#mask.slice(this.cells.length, this.nextSlot).map(({ literal }) => literal!);
  }

  get #followsLiteral(): boolean {
    return this.cells.at(-1)?.kind === 'literal';
  }

  #addSeparator(text: string): boolean {
    const coming = this.#comingLiterals;
    if (coming.includes(text)) this.writeLiterals(this.cells.length + coming.indexOf(text) + 1);
    else if (coming.every(isSeparator)) this.writeLiterals(this.nextSlot);
    if (coming.length || this.#followsLiteral || /[\s\p{Cf}]/u.test(text)) return true;

    this.hasStraySeparator = true;
    // 1/2/2024 and 1-2-2024 must not become 12/20/24, nor -123.45 lose its sign.
    const isInsideGroup = this.cells.length > 0 && this.cells.length < this.#mask.length;
    const isMeaningfulDash = /[\p{Pd}−]/u.test(text) && this.cells.length < this.#mask.length;
    const maskHasMeaningful = this.#mask.some(({ literal = '' }) => MEANINGFUL_SEPARATOR.test(literal));
    return !(maskHasMeaningful && (isMeaningfulDash || (isInsideGroup && MEANINGFUL_SEPARATOR.test(text))));
  }

  /** Under `+48 000`, a 4 fills the first slot, but a 4 after a typed + is the mask's own. */
  #addLetterOrDigit(text: string): boolean {
    const offset = this.#comingLiterals.findIndex((literal) => !isSeparator(literal));
    if (offset < 0) return this.#fillSlot(text);

    const place = this.cells.length + offset;
    const slot = this.#mask[this.nextSlot];
    if (isLiteral(this.#mask[place], text) && (this.#followsLiteral || !fitsSlot(slot, text))) {
      this.writeLiterals(place + 1);
      return true;
    }
    // +45 must not become +48 45.
    const contradictsMask = this.#followsLiteral && fitsSlot(slot, this.#mask[place].literal!);
    return !contradictsMask && this.#fillSlot(text);
  }

  #fillSlot(text: string): boolean {
    if (!fitsSlot(this.#mask[this.nextSlot], text)) return false;
    this.writeLiterals(this.nextSlot);
    this.cells.push({ text, kind: 'entered' });
    return true;
  }
}

/** Puts the cells into the mask, and carries the caret along. Gives nothing if they do not fit. */
export function fillMask(mask: Mask, cells: readonly Cell[], caret: number): MaskedText | undefined {
  const filler = new MaskFiller(mask);
  let newCaret = 0;
  for (const [at, cell] of cells.entries()) {
    if (!filler.add(cell)) return undefined;
    if (at < caret) newCaret = filler.cells.length;
  }
  const isComplete = filler.nextSlot === mask.length;
  if (isComplete) filler.writeLiterals(mask.length);
  // Until the text is complete, nothing shows that its own grouping can be dropped.
  else if (filler.hasStraySeparator) return undefined;
  return { cells: filler.cells, fit: isComplete ? 'complete' : 'partial', caret: newCaret };
}
