import { childOf } from '../../model/access.js';
import type { PostedNames } from './posted-names.js';
import type { ServerRow } from './server-row.js';

const ID_FIELDS = ['id', 'Id', 'ID'];

/** ASP.NET renders the id of a new record as 0, or as a GUID of zeros. */
const asId = (value: unknown): string => `${value ?? ''}`.replace(/^[0-]+$/, '');

/**
 * For each item of a model, the row that should show it. A row with an id shows only the item with that id, or else the
 * server would be told to change or delete the wrong record. The other rows are used in their order.
 */
export function matchRows(
  names: PostedNames,
  rows: ServerRow[],
  items: readonly unknown[],
): (HTMLElement | undefined)[] {
  const byId = new Map<string, HTMLElement>();
  const others: HTMLElement[] = [];
  for (const { element, key } of rows) {
    // Until the list first changes, Rails's id stands after its row.
    const findIn = (root: ParentNode): HTMLInputElement[] => ID_FIELDS.flatMap((id) => names.fieldIn(root, key, id));
    const control = findIn(element)[0] ?? (element.isConnected ? findIn(names.form)[0] : undefined);
    const id = asId(control?.value);
    if (id) byId.set(id, element);
    else others.push(element);
  }
  return Array.from(items, (item) => {
    const id = asId(ID_FIELDS.map((field) => childOf(item, field)).find((value) => value != null));
    const row = byId.get(id);
    byId.delete(id);
    return row ?? others.shift();
  });
}
