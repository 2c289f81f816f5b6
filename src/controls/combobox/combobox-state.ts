// What the browser keeps of a combobox for Back.
import { isRecord } from '../../model/compare.js';
import type { ComboboxItem } from './combobox-item.js';

/** The options of `loadOptions` are not there after Back, so an item is saved with its text and its object. */
export function writeItem({ value, isFreeText, object, restoredText = '' }: ComboboxItem): string {
  const saved = new URLSearchParams({ value, text: restoredText });
  if (isFreeText) saved.set('free', '');
  try {
    if (object) saved.set('object', JSON.stringify(object));
  } catch {
    // An object that JSON cannot carry comes back as its key.
  }
  return saved.toString();
}

export function writeItems(items: ComboboxItem[]): string {
  return new URLSearchParams([['many', ''], ...items.map((item) => ['item', writeItem(item)])]).toString();
}

/** Gives nothing for text that was not saved here, such as a bare value from autofill. */
export function readItems(state: string): ComboboxItem[] | undefined {
  const saved = new URLSearchParams(state);
  if (state.startsWith('many=')) return saved.getAll('item').flatMap((item) => readItems(item) ?? []);
  const value = saved.get('value');
  if (value === null) return undefined;
  const object: unknown = JSON.parse(saved.get('object') ?? 'null');
  return [
    {
      value,
      object: isRecord(object) ? object : undefined,
      isFreeText: saved.has('free'),
      restoredText: saved.get('text') ?? undefined,
    },
  ];
}
