import type { ChoiceList } from '../base/choice/choice-list.js';
import type { Choice } from '../base/choice/choices.js';

export interface ComboboxKeyOptions {
  list: ChoiceList;
  /** The typed text needs an option, and options are on their way. */
  isAwaitingOptions: boolean;
  /** Whether a key that leaves the list takes the row that the arrows have led to. */
  picksOnLeaving: boolean;
  /** `isDeliberate` is for Enter on a row that the arrows have led to. */
  pick(choice: Choice, isDeliberate: boolean): void;
  /** Makes a chip of the typed text, if it can. */
  confirmText(): boolean;
}

/** The keyboard of a combobox, apart from typing. Gives whether the key is used up. */
export function handleKey({ key, altKey }: KeyboardEvent, options: ComboboxKeyOptions): boolean {
  const { list, isAwaitingOptions, picksOnLeaving, pick, confirmText } = options;
  const { listbox } = list;
  const isArrow = key === 'ArrowDown' || key === 'ArrowUp';
  const isEnter = key === 'Enter';
  if (!listbox) {
    if (!isArrow) return isEnter && confirmText();
    const opened = list.open();
    // With Alt, an arrow only opens the list.
    if (!altKey && !opened?.active) opened?.steer(key);
    return true;
  }

  const isClosingKey = isEnter || key === 'Tab' || (altKey && isArrow);
  if (!isClosingKey) return listbox.steer(key);
  const picked = isEnter || (listbox.isSteered && picksOnLeaving) ? listbox.active : undefined;
  if (!picked && isEnter && isAwaitingOptions) return true;
  if (picked) pick(picked, isEnter && listbox.isSteered);
  if (!picked || !isEnter) list.close();
  // Tab goes on to move focus, and an Enter that had nothing to take goes on to submit.
  return isArrow || (isEnter && (!!picked || confirmText()));
}
