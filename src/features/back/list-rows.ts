// Noting what the person did to a list's rows, and doing it again.
import { ROW } from '../../element/row.js';
import { getAt } from '../../model/access.js';
import { toPath } from '../../model/path.js';
import type { FormState } from '../../controller/form-state.js';
import { idKeyOf, keyOf } from '../drafts/row-keys.js';
import type { ListRecord } from './records.js';

/** What is needed of a `<lumeo-form-array>`. */
export interface ListElement extends HTMLElement {
  readonly name: string;
  /** It is defined, and has its first rows. */
  readonly hasStarted?: boolean;
  readonly rows: HTMLElement[];
  readonly loadedRows: readonly Element[];
  readonly loadedIndexes: number[];
  add(): boolean;
  removeAt(index: number): boolean;
  move(from: number, to: number): void;
}

/** What the server has filled in. Hidden inputs are left out, as they hold tokens and change with a row's place. */
const RENDERED_VALUES = '[name][value]:not([type=hidden],[type=password],[autocomplete*=cc-]),option[selected]';

function renderedValuesIn(row: Element): unknown[] {
  const own = [...row.querySelectorAll(RENDERED_VALUES)].filter((each) => each.closest(`[${ROW}]`) === row);
  return own.map((each) => each.getAttribute('value'));
}

/** Tells these rows from others. By the time of Back the server may have others, such as the very ones that were added. */
export function describeLoadedRows(list: ListElement, { values }: FormState): string {
  const records = [getAt(values.initial, toPath(list.name))].flat();
  return list.loadedRows.map((row, index) => idKeyOf(records[index]) ?? keyOf(renderedValuesIn(row))).join();
}

export function restoreRows(list: ListElement, record: ListRecord): void {
  const { loadedRows } = list;
  const kept = record.rows.map((index): Element | undefined => loadedRows[index]);
  const unwanted = list.rows.filter((row) => !kept.includes(row));
  const removeOne = (): boolean => unwanted.length > 0 && list.removeAt(list.rows.indexOf(unwanted.pop()!));
  // Adding first keeps the list from its `min`, and removing in between keeps it from its `max`.
  const addOne = (): Element | undefined => (list.add() || (removeOne() && list.add()) ? list.rows.at(-1) : undefined);
  const wanted = kept.flatMap((row) => row ?? addOne() ?? []);
  while (removeOne());

  const present: Element[] = list.rows;
  for (const [to, row] of wanted.filter((each) => present.includes(each)).entries()) {
    const from = present.indexOf(row);
    if (from === to) continue;
    list.move(from, to);
    present.splice(to, 0, ...present.splice(from, 1));
  }
  // The list would tell a screen reader of the last of these steps, as if the person had just made it.
  list.shadowRoot?.querySelector('[role=status]')?.replaceChildren();
}
