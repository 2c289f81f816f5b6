import { splitCharacters, type Mask } from './mask.js';
import { isEntered, joinCells, unreadCell, type Cell, type MaskedText } from './masked-text.js';
import { LONGEST_TEXT, readCells, readText } from './read-text.js';

/** An edit that the browser has made. It is read from its result, as a phone's keyboard names no keys. */
export interface Edit {
  /** The text and the caret in the box now. */
  text: string;
  caret: number;
  inputType: string;
  /** The selection before the edit, if a `beforeinput` event told of it. */
  selection?: readonly [start: number, end: number];
}

interface Change {
  /** The cells that were replaced. */
  start: number;
  end: number;
  inserted: Cell[];
}

const countBefore = (text: string, offset: number): number => splitCharacters(text.slice(0, offset)).length;

/** In a run of equal digits, only the selection and the caret show which of them changed. */
function findChange(cells: readonly Cell[], { text, caret, selection }: Edit): Change {
  const before = cells.map((cell) => cell.text);
  const after = splitCharacters(text);
  const mostAtEnd = Math.min(before.length, after.length - countBefore(text, caret));
  let atEnd = 0;
  while (atEnd < mostAtEnd && before.at(-1 - atEnd) === after.at(-1 - atEnd)) atEnd++;

  const selectionStart = selection ? countBefore(before.join(''), selection[0]) : Infinity;
  const mostAtStart = Math.min(before.length - atEnd, after.length - atEnd, selectionStart);
  let start = 0;
  while (start < mostAtStart && before[start] === after[start]) start++;
  return { start, end: before.length - atEnd, inserted: after.slice(start, after.length - atEnd).map(unreadCell) };
}

/** The mask would put a deleted separator straight back, so the key deletes the character beyond it. */
function reachPastLiterals({ cells, fit }: MaskedText, change: Change, { inputType, selection }: Edit): Change {
  const { start, end } = change;
  const hadSelection = !!selection && selection[0] !== selection[1];
  const wouldComeBack = fit === 'complete' || (fit === 'partial' && cells.slice(end).some(isEntered));
  if (hadSelection || !wouldComeBack || start === end || cells.slice(start, end).some(isEntered)) return change;

  if (inputType.endsWith('Forward')) return { ...change, end: end + cells.slice(end).findIndex(isEntered) + 1 };
  const previous = cells.slice(0, start).findLastIndex(isEntered);
  return inputType.endsWith('Backward') && previous >= 0 ? { ...change, start: previous } : change;
}

/** Drops the mask's characters from the end of unfinished text, so that deleting all that was entered empties the box. */
export function trimLiterals(masked: MaskedText): MaskedText {
  if (masked.fit !== 'partial') return masked;
  const cells = masked.cells.slice(0, masked.cells.findLastIndex(isEntered) + 1);
  return { ...masked, cells, caret: Math.min(masked.caret, cells.length) };
}

/** What the box should show after an edit. */
export function readEdit(mask: Mask, before: MaskedText, edit: Edit): MaskedText {
  if (edit.text.length > LONGEST_TEXT) return readText(mask, edit.text);
  let change = findChange(before.cells, edit);
  const isDeletion = !change.inserted.length;
  if (isDeletion) change = reachPastLiterals(before, change, edit);

  const { start, end, inserted } = change;
  const cells = [...before.cells.slice(0, start), ...inserted, ...before.cells.slice(end)];
  if (!isDeletion && cells.length === inserted.length) return readText(mask, joinCells(cells));
  const after = readCells(mask, cells, start + inserted.length);
  return isDeletion && start < end ? trimLiterals(after) : after;
}
