import type { Model } from '../../model/access.js';
import type { OptionObjects } from '../base/value/option-objects.js';

/** One value of a combobox. */
export interface ComboboxItem {
  /** An option's value or key, free text, or `''`. */
  value: string;
  /** The object of the option that was picked. A loaded option is gone with the next answer, so it is kept here. */
  object?: Model;
  /** Text that is typed stays text, even if it spells a key. */
  isFreeText?: boolean;
  /** After Back, the text that was shown: the option's label, or typing that matched none. */
  restoredText?: string;
}

/** The object that an item stands for, if any. */
export function objectOf({ value, isFreeText }: ComboboxItem, objects: OptionObjects): Model | undefined {
  return isFreeText ? undefined : objects.objectFor(value);
}

export function keysOf(items: readonly ComboboxItem[]): string[] {
  return items.map(({ value }) => value);
}

/** Keeps the first item with each value, and none that is empty. */
export function distinct(items: readonly ComboboxItem[]): ComboboxItem[] {
  const seen = new Set(['']);
  return items.filter(({ value }) => !seen.has(value) && seen.add(value));
}
