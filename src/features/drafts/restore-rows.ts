import { fieldAt, writeValue } from '../../extend/index.js';
import { isEqual } from '../../model/compare.js';
import { toPath } from '../../model/path.js';
import type { ChangeLog } from './change-log.js';
import type { RowOrder } from './format.js';
import { isAdded } from './row-keys.js';
import type { KnownList } from './rows.js';

/** Does to the rows that a list has now what the person did to those that it had then. */
export function mergeOrder(present: string[], { before, after }: RowOrder): string[] {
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
function findStoredRow(
  log: ChangeLog,
  list: KnownList,
  key: string,
  candidates: Set<Element>,
): HTMLElement | undefined {
  const rowAddress = `${list.address}[${key}]`;
  const cells = [...log.values].filter(([address]) => address.startsWith(rowAddress));
  return list.element.rows.find((row, index) => {
    const holds = ([address, value]: [string, unknown]): boolean =>
      isEqual(
        fieldAt(log.form, `${toPath(list.element.name)}[${index}]${address.slice(rowAddress.length)}`).value,
        value,
      );
    return candidates.has(row) && cells.length > 0 && cells.every(holds);
  });
}

/** Adds, removes and moves a list's rows. Says whether that changed anything. */
export function restoreRows(log: ChangeLog, list: KnownList, order: RowOrder): boolean {
  const { element, keys } = list;
  const keysNow = (): string[] => element.rows.map((row) => keys.get(row)!);
  const listed = new Set([...order.before, ...order.after]);
  const unlisted = element.rows.filter((row) => !listed.has(keys.get(row)!));
  // A new row's own lists start with the rows that their `min` asks for.
  const spare = unlisted.filter((row) => isAdded(keys.get(row)!));
  const fromServer = new Set(unlisted.filter((row) => !spare.includes(row)));
  for (const key of order.after.filter((each) => isAdded(each) && !list.order.includes(each))) {
    const row = spare.shift() ?? (fromServer.size ? findStoredRow(log, list, key, fromServer) : undefined);
    if (!row) continue;
    fromServer.delete(row);
    list.loaded = list.loaded.filter((each) => each !== keys.get(row));
    keys.set(row, key);
  }

  const present = keysNow();
  const wanted = mergeOrder(present, order);
  let room = (element.max ?? Infinity) - wanted.filter((key) => present.includes(key)).length;
  const missing = wanted.filter((key) => !present.includes(key) && room-- > 0);
  // Writing to the last new row makes them all at once.
  const last = `${element.name}[${present.length + missing.length - 1}]`;
  if (missing.length) writeValue(log.form, last, undefined, 'draft');
  for (const [index, row] of element.rows.slice(present.length).entries()) keys.set(row, missing[index]);
  for (const [index, key] of [...present.entries()].reverse()) if (!wanted.includes(key)) element.removeAt(index);

  const now = keysNow();
  for (const [to, key] of wanted.filter((each) => now.includes(each)).entries()) {
    const from = now.indexOf(key);
    if (from === to) continue;
    element.move(from, to);
    now.splice(to, 0, ...now.splice(from, 1));
  }
  return !isEqual(now, present);
}
