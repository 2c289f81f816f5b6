/** One character in the box, and where it came from. A mask may have digits of its own, so the text alone cannot tell. */
export interface Cell {
  readonly text: string;
  /** `literal`: the mask wrote it. `entered`: it has filled a slot. `unread`: it has not been given a place yet. */
  readonly kind: 'literal' | 'entered' | 'unread';
}

/** What the box shows. Text that does not fit the mask is there as it was given. */
export interface MaskedText {
  readonly cells: readonly Cell[];
  readonly fit: 'complete' | 'partial' | 'none';
  /** How many cells come before the caret. */
  readonly caret: number;
}

export const joinCells = (cells: readonly Cell[]): string => cells.map(({ text }) => text).join('');

export const isEntered = ({ kind }: Cell): boolean => kind === 'entered';

export const unreadCell = (text: string): Cell => ({ text, kind: 'unread' });

/** The text without the mask's own characters, or all of it if it does not fit. */
export function bareText({ cells, fit }: MaskedText): string {
  return joinCells(fit === 'none' ? cells : cells.filter(isEntered));
}
