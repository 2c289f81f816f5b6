import { ROW } from '../../element/row.js';
import { applyRenames } from '../list/rows.js';
import { appendToRow, HIDDEN_INPUT } from '../list/stamp.js';
import { writeBookkeeping } from './bookkeeping.js';
import { createServerRow } from './new-row.js';
import { namedIn, type PostedNames } from './posted-names.js';
import { givePath, renamesForKey, renamesForPath } from './rename.js';
import { inOrderOf, sortByPlace } from './rendered-order.js';
import { findRenderedRows } from './rendered-rows.js';
import { needsPlace, orderControlOf, unplacedAnswers, writePlace } from './row-order.js';
import type { ServerRow } from './server-row.js';
import { isMarkedForDeletion, replaceWithStandIn, STAND_IN } from './stand-in.js';

/** The rows of one rendering of a list, and the keys that they are posted under as they come, go and move. */
export class RowLedger {
  readonly #names: PostedNames;
  readonly #byElement = new WeakMap<Element, ServerRow>();
  /** The keys that no other row may take. */
  readonly #keptKeys: Set<string>;
  readonly #rendered: ServerRow[] = [];
  readonly #removed = new Set<ServerRow>();
  readonly #firstPlace: number;
  /** The names in the order in which they were rendered, if the rows are shown in another. */
  readonly #rankedNames?: string[];
  #rows: ServerRow[];
  #byKey = new Map<string, ServerRow>();
  #nextKey: number;
  #hasGathered = false;
  /** Whether the rows have places of ours, and no longer those that they were rendered with. */
  #isRenumbered = false;

  /** Takes over the rows that are on the page, and changes nothing that they post. */
  constructor(names: PostedNames) {
    this.#names = names;
    const keys = [...names.keysIn(names.form)];
    this.#keptKeys = new Set(keys.filter((key) => names.convention.keepsKey(names, key)));
    this.#nextKey = Math.max(keys.length, ...keys.map((key) => +key + 1).filter(Number.isSafeInteger));
    const shown = [...findRenderedRows(names)].filter(([key, element]) => !this.#takeOverIfRemoved(key, element));
    const isUntouched = (): boolean => !this.#isRenumbered && this.#rows[0].element.isConnected;
    const [sorted, rankedNames] = sortByPlace(names, shown, isUntouched);
    this.#rankedNames = rankedNames;
    for (const [key, element] of sorted) this.#takeOver(key, element);
    this.#rows = this.#rendered;
    this.#firstPlace = this.#rendered.some(({ rendered }) => rendered!.place === '0') ? 0 : 1;
    this.#count();
  }

  /** The rows that are shown, in order. */
  get rows(): readonly ServerRow[] {
    return this.#rows;
  }

  /** The rows that were shown at first. */
  get renderedRows(): readonly ServerRow[] {
    return this.#rendered;
  }

  rowOf(element: Element): ServerRow | undefined {
    return this.#byElement.get(element);
  }

  /** The row that is posted under a key, shown or not. */
  rowAt(key: string): ServerRow | undefined {
    return this.#byKey.get(key);
  }

  /** Takes names in the order of the page, and gives them in that of the post. */
  inPostedOrder(names: string[]): string[] {
    return this.#rankedNames && !this.#isRenumbered ? inOrderOf(this.#rankedNames, names, (name) => name) : names;
  }

  create(path: string): HTMLElement {
    const names = this.#names;
    const key = `${this.#nextKey++}`;
    const element = createServerRow(names, key, path);
    const row = { element, key, keepsKey: names.convention.keepsKey(names, key), isStored: false };
    if (row.keepsKey) this.#keptKeys.add(key);
    this.#byElement.set(element, row);
    this.#byKey.set(key, row);
    return element;
  }

  remove(element: HTMLElement): void {
    const row = this.rowOf(element);
    this.#gather();
    if (!row?.isStored) return element.remove();
    const { field, value } = this.#names.convention.deletion!;
    row.standIn = replaceWithStandIn(element, [this.#names.fieldName(row.key, field), value]);
    this.#removed.add(row);
  }

  arrange(elements: readonly HTMLElement[]): void {
    const rows = elements.flatMap((element) => this.rowOf(element) ?? []);
    const { name } = this.#names.list;
    applyRenames(rows.flatMap(({ element }, index) => renamesForPath(element, `${name}[${index}]`)));
    if (isSame(rows, this.#rows)) return;
    this.#gather();
    this.#rows = rows;
    for (const row of rows) {
      if (this.#removed.delete(row)) row.standIn!.remove();
      row.standIn = undefined;
    }
    this.#giveKeys();
    this.#count();
    this.#writePlaces();
  }

  /** A new row has a place only while it is filled in. */
  placeNewRows(within?: Node): void {
    if (this.#needsNumbers !== this.#isRenumbered) return this.#writePlaces();
    if (!this.#isRenumbered) return;
    this.#rows.forEach((row, index) => {
      const isDue = !row.isStored && (!within || row.element.contains(within));
      if (isDue) writePlace(this.#names, row, this.#firstPlace + index);
    });
  }

  get #isAsRendered(): boolean {
    return isSame(this.#rows, this.#rendered);
  }

  get #needsNumbers(): boolean {
    return !this.#isAsRendered || this.#rows.some((row) => needsPlace(this.#names, row));
  }

  #writePlaces(): void {
    this.#isRenumbered = this.#needsNumbers;
    this.#gather();
    this.#rows.forEach((row, index) => {
      if (this.#isRenumbered) writePlace(this.#names, row, this.#firstPlace + index);
      else writeBookkeeping(orderControlOf(this.#names, row), row.rendered!.place!);
    });
  }

  #describe(key: string, element: HTMLElement): ServerRow {
    const names = this.#names;
    const keepsKey = this.#keptKeys.has(key);
    const place = names.fieldIn(element, key, names.convention.orderField)[0]?.value;
    const isStored = keepsKey && !!names.convention.deletion;
    return { element, key, keepsKey, isStored, rendered: { key, place } };
  }

  #takeOverIfRemoved(key: string, element: HTMLElement): boolean {
    if (!isMarkedForDeletion(this.#names, key)) return false;
    const row = this.#describe(key, element);
    row.standIn = element.hasAttribute(STAND_IN) ? element : replaceWithStandIn(element);
    this.#removed.add(row);
    return true;
  }

  #takeOver(key: string, element: HTMLElement): void {
    const names = this.#names;
    const row = this.#describe(key, element);
    const path = `${names.list.name}[${this.#rendered.length}]`;
    // A copy of the page, such as Turbo's, has the model's names already.
    if (element.hasAttribute(ROW)) applyRenames(renamesForPath(element, path));
    else givePath(names, element, path);
    this.#byElement.set(element, row);
    row.rendered!.answers = unplacedAnswers(names, row);
    this.#rendered.push(row);
  }

  /** Before the first change, each hidden input that stands apart from its row joins it, to share its fate. */
  #gather(): void {
    if (this.#hasGathered) return;
    this.#hasGathered = true;
    for (const input of namedIn(this.#names.form)) {
      const row = input.matches(HIDDEN_INPUT) && this.rowAt(this.#names.keyOf(input) ?? '');
      const box = row && (row.standIn ?? row.element);
      if (box && !box.contains(input)) appendToRow(box, input);
    }
  }

  #giveKeys(): void {
    const isAsRendered = this.#isAsRendered;
    let free = 0;
    const nextFreeKey = (): string => {
      while (this.#keptKeys.has(`${free}`)) free++;
      return `${free++}`;
    };
    const renames = [...this.#rows, ...this.#removed].flatMap((row) => {
      const before = row.key;
      if (!row.keepsKey) row.key = isAsRendered ? row.rendered!.key : nextFreeKey();
      return row.key === before ? [] : renamesForKey(this.#names, row.standIn ?? row.element, before, row.key);
    });
    applyRenames(renames);
  }

  #count(): void {
    this.#byKey = new Map([...this.#rows, ...this.#removed].map((row) => [row.key, row]));
    this.#names.convention.count?.(this.#names, [...this.#byKey.keys()]);
  }
}

function isSame(some: readonly ServerRow[], others: readonly ServerRow[]): boolean {
  return some.length === others.length && some.every((row, index) => row === others[index]);
}
