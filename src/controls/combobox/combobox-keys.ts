import type { ChoiceList } from '../base/choice/choice-list.js';
import type { Choice } from '../base/choice/choices.js';

export interface ComboboxKeyOptions {
  list: ChoiceList;
  /** The typed text needs an option, and options are on their way. */
  isAwaitingOptions: boolean;
  pick(choice: Choice): void;
}

/** The keyboard of a combobox, apart from typing. Gives whether the key is used up. */
export function handleKey({ key, altKey }: KeyboardEvent, options: ComboboxKeyOptions): boolean {
  const { list, isAwaitingOptions, pick } = options;
  const { listbox } = list;
  const isArrow = key === 'ArrowDown' || key === 'ArrowUp';
  if (!listbox) {
    if (!isArrow) return false;
    const opened = list.open();
    // With Alt, an arrow only opens the list.
    if (!altKey && !opened?.active) opened?.steer(key);
    return true;
  }

  const isEnter = key === 'Enter';
  const isClosingKey = isEnter || key === 'Tab' || (altKey && isArrow);
  if (!isClosingKey) return listbox.steer(key);
  const picked = isEnter || listbox.isSteered ? listbox.active : undefined;
  if (!picked && isEnter && isAwaitingOptions) return true;
  if (picked) pick(picked);
  else list.close();
  // Tab goes on to move focus, and an Enter that picked nothing goes on to submit.
  return isArrow || (isEnter && !!picked);
}
