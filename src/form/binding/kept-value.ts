// A control cannot hold every value. What it was given stays in the model until it is edited.
import { reportMistake } from '../../element/mistakes.js';
import { isBlank, isEqual } from '../../model/compare.js';
import type { Control } from './control.js';

export interface KeptValue {
  value: unknown;
  /** What the controls made of it. It is kept for as long as they hold this. */
  shown: unknown;
}

const itemsOf = (value: unknown): unknown[] => [value].flat().filter((item) => item != null && item !== '');

function isSameItem(given: unknown, shown: unknown): boolean {
  if (typeof given === 'object' || typeof shown === 'object') return isEqual(given, shown);
  const text = String(given).trim();
  if (typeof shown !== 'number') return text === String(shown).trim();
  // A number holds any 15 digits exactly.
  return typeof given !== 'bigint' && (text === `${shown}` || (text.length < 16 && !!text && +text === shown));
}

/** Whether a control's value means all that it was given, as `'7'` does for 7, and `''` for `null`. */
export function isFaithful(given: unknown, shown: unknown, control: Control): boolean {
  if (isEqual(given, shown)) return true;
  if (Array.isArray(given) && !Array.isArray(shown)) return false;
  if (typeof shown === 'boolean' && 'checked' in control) {
    return [null, '', true, 'true', 1, '1', 'on', control.value, false, 'false', 0, '0'].includes(given as string);
  }
  const [givenItems, shownItems] = [given, shown].map(itemsOf);
  return (
    givenItems.length === shownItems.length &&
    givenItems.every((item) => shownItems.some((other) => isSameItem(item, other)))
  );
}

/** Whether a person who edits the control and then puts it back as it was means the kept value again. */
export function outlastsEdits({ shown }: KeptValue, { type }: Control): boolean {
  // An empty box, a slider's position and a colour are answers of their own.
  return !isBlank(shown) && shown !== false && type !== 'range' && type !== 'color';
}

/** Names the value's type and never the value, which may be private. */
export function reportUnshown({ value }: KeptValue, control: Control, path: string): void {
  const kind = Object.prototype.toString.call(value).slice('[object '.length, -1);
  reportMistake(
    control,
    `It cannot show the ${kind} that "${path}" was given. That stays in the model, but a post of form data has a blank.`,
  );
}
