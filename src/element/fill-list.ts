import { lateRenders, type ListHost } from './late-renders.js';

/** The items that a list is to show now. A long one gets its first at once, and more each time that its host renders. */
export function firstItems<Item>(items: Item[], list: Element, host: ListHost): Item[] {
  return items.slice(0, lateRenders.queue?.itemsNow(host, list.childElementCount, items.length));
}

/** Gives a list one child for each item. Those that stay the same are left untouched, and so not announced again. */
export function fillList<Item>(
  list: Element,
  items: Item[],
  make: () => Element,
  show: (row: Element, item: Item) => void,
): void {
  const rows = [...list.children];
  items.forEach((item, index) => show(rows[index] ?? list.appendChild(make()), item));
  for (const row of rows.slice(items.length)) row.remove();
}
