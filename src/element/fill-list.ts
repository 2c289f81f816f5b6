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
