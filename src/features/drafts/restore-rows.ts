import { fieldAt, writeValue, type FormController } from '../../extend/index.js';
import { isEqual } from '../../model/compare.js';
import { toPath } from '../../model/path.js';
import type { ChangeLog } from './change-log.js';
import type { RowOrder } from './format.js';
import type { KeyedList, ListElement } from './keyed-list.js';
import { isAdded, newRowKey } from './row-keys.js';

/** Does to the rows that a list has now what the person did to those that it had then. */
function mergeOrder(present: string[], { before, after }: RowOrder): string[] {
  const wasThere = new Set(before);
  const places = new Map(after.map((key, place) => [key, place]));
  const merged = present.filter((key) => !isAdded(key) && (places.has(key) || !wasThere.has(key)));
  const wereMoved = !isEqual(
    before.filter((key) => places.has(key)),
    after.filter((key) => wasThere.has(key)),
  );
  if (wereMoved) merged.sort((a, b) => (places.get(a) ?? after.length) - (places.get(b) ?? after.length));
  // An added row follows the row that it followed then.
  let next = 0;
  for (const key of places.keys()) {
    if (isAdded(key)) merged.splice(next++, 0, key);
    else next = merged.indexOf(key) + 1 || next;
  }
  return merged;
}

/** A row that the person added may have reached the server since, and must not come twice. */
function findStoredRow(log: ChangeLog, list: KeyedList, key: string, candidates: Set<Element>): Element | undefined {
  const { name, rows } = list.element;
  const rowAddress = `${list.address}[${key}]`;
  const cells = [...log.values]
    .filter(([address]) => address.startsWith(rowAddress) && !address.includes('[', rowAddress.length))
    .map(([address, value]) => ({ cell: address.slice(rowAddress.length), value }));
  const holdsCells = (index: number): boolean =>
    cells.every(({ cell, value }) => isEqual(fieldAt(log.form, `${toPath(name)}[${index}]${cell}`).value, value));
  return rows.find((row, index) => candidates.has(row) && cells.length > 0 && holdsCells(index));
}

/** Writing to a row makes all the rows before it at once. It also empties that row's own lists, so it is one too many. */
function growTo(form: FormController, list: ListElement, count: number): void {
  writeValue(form, `${list.name}[${count}]`, undefined, 'draft');
  list.removeAt(count);
}

/** Adds, removes and moves a list's rows. Says whether that changed anything. */
export function restoreRows(log: ChangeLog, list: KeyedList, order: RowOrder): boolean {
  const { element, keys } = list;
  const keysNow = (): string[] => element.rows.map((row) => keys.get(row)!);
  const listed = new Set([...order.before, ...order.after]);
  const unlisted = element.rows.filter((row) => !listed.has(keys.get(row)!));
  // A new row's own lists start with the rows that their `min` asks for.
  const spare = unlisted.filter((row) => isAdded(keys.get(row)!));
  const fromServer = new Set<Element>(unlisted.filter((row) => !spare.includes(row)));
  for (const key of order.after.filter((each) => isAdded(each) && !list.order.includes(each))) {
    const row = spare.shift() ?? (fromServer.size ? findStoredRow(log, list, key, fromServer) : undefined);
    if (!row) continue;
    fromServer.delete(row);
    list.loaded.delete(keys.get(row)!);
    keys.set(row, key);
  }

  const present = keysNow();
  const wanted = mergeOrder(present, order);
  let room = (element.max ?? Infinity) - wanted.filter((key) => present.includes(key)).length;
  const missing = wanted.filter((key) => !present.includes(key) && room-- > 0);
  if (missing.length) growTo(log.form, element, present.length + missing.length);
  for (const [index, row] of element.rows.slice(present.length).entries()) keys.set(row, missing[index] ?? newRowKey());
  for (const [index, key] of [...present.entries()].reverse()) if (!wanted.includes(key)) element.removeAt(index);

  const now = keysNow();
  for (const [to, key] of wanted.filter((each) => now.includes(each)).entries()) {
    const from = now.indexOf(key);
    if (from === to) continue;
    element.move(from, to);
    now.splice(to, 0, ...now.splice(from, 1));
  }
  // The list would tell a screen reader of the last of these steps, as if the person had just made it.
  element.shadowRoot?.querySelector('[role=status]')?.replaceChildren();
  return !isEqual(now, present);
}
