import { EXCLUDED } from '../../element/excluded.js';
import { languageOf } from '../../element/language.js';
import { reportMistake } from '../../element/mistakes.js';
import { isEqual } from '../../model/compare.js';
import { PATH_LIMITS } from '../../model/path.js';
import type { ListFrame, RowChange } from './list-frame.js';
import { isMarkupReady } from './list-markup.js';
import { buttonsOf, disarmButtons, updateButtons } from './row-buttons.js';
import { linkContainer } from './row-container.js';
import { conventions, plainKeeper, type List, type RowKeeper } from './row-keeper.js';
import { blurWithin, controlsIn, focusFirst, moveRow } from './rows.js';

/** Adds, removes and moves the rows of one list. */
export class RowEditor {
  readonly #list: List;
  readonly #frame: ListFrame;
  #keeper: RowKeeper;
  /** The convention that the keeper is for. */
  #convention = '';
  /** The rows that the markup gave or `min` asked for, which come back when a model has no list. */
  #firstRows?: HTMLElement[];
  #hadRows = false;
  /** What the rows' labels and buttons were last made for, for the rest of the task in which the list was edited. */
  #afterEdit?: { rows: HTMLElement[]; circumstances: unknown[] };

  constructor(list: List, frame: ListFrame) {
    this.#list = list;
    this.#frame = frame;
    this.#keeper = plainKeeper(list);
  }

  get hasStarted(): boolean {
    return !!this.#firstRows && !this.#awaitsConvention;
  }

  /** Makes the first rows, as soon as all that it needs is there. */
  start(): void {
    const list = this.#list;
    if (!list.isConnected) conventions.waiting.delete(list);
    if (this.hasStarted || !list.isConnected) return;
    linkContainer(list);
    const keeper = isMarkupReady(list) && this.#findKeeper();
    if (!keeper) return disarmButtons(list);
    this.#keeper = keeper;
    this.#convention = list.convention ?? '';
    const { rows } = list;
    while (rows.length < Math.min(list.min!, PATH_LIMITS.listIndex)) rows.push(this.#create(rows.length));
    this.#firstRows = rows;
    list.link?.connect();
    this.fill();
  }

  keepRowsAsFirst(): void {
    this.#firstRows = this.#list.rows;
    this.#list.link?.markRowsAsLoaded();
    this.#list.requestUpdate();
  }

  /** Fits the list to the model of a form that it has just joined. */
  fill(): void {
    const { link } = this.#list;
    if (!this.#keeper.fill?.()) this.fit(link?.scope.state.values.valueFor(link.path));
    link?.markRowsAsLoaded();
    link?.check();
  }

  fit(value: unknown): void {
    if (!this.hasStarted || !this.#list.container) return;
    const { rows } = this.#list;
    const wanted = Array.isArray(value) ? this.#rowsFor(value.slice(0, PATH_LIMITS.listIndex + 1)) : this.#firstRows!;
    const staying = new Set(wanted);
    let kept = 0;
    while (kept < rows.length && rows[kept] === wanted[kept]) kept++;
    for (const row of rows.slice(kept)) blurWithin(row);
    for (const row of rows.slice(kept)) {
      if (staying.has(row)) row.remove();
      else this.#keeper.remove(row);
    }
    this.#keeper.arrange(wanted);
    const added = new DocumentFragment();
    added.append(...wanted.slice(kept));
    this.#list.container.insertBefore(added, this.#end);
    this.#updateRows();
  }

  insert(index: number, value?: unknown): boolean {
    const list = this.#list;
    this.start();
    const rows = this.#checkedRows(index, { allowsEnd: true });
    const last = rows.length;
    if (this.#awaitsConvention || !this.#hasRoom(last) || !isMarkupReady(list)) return false;
    const state = list.link?.scope.state;
    list.link?.scope.refresh();
    state?.countEdit();
    if (value !== undefined && !state) reportMistake(list, 'only a <lumeo-form> can fill a row. Put the list in one.');
    if (value !== undefined) state?.values.set(`${list.link!.path}[${last}]`, value);
    // It joins under the last name and then moves, so that no validator sees a list with a gap.
    const row = this.#create(last);
    list.container!.insertBefore(row, rows[index] ?? this.#end);
    list.link?.scope.refresh();
    if (!controlsIn(row).some(({ name }) => name)) list.link?.runRules();
    this.#rearrange([...rows, row], last, index, 'rowAdded');
    return true;
  }

  removeAt(index: number): boolean {
    this.start();
    const rows = this.#checkedRows(index);
    if (this.#awaitsConvention || !this.#canRemove(rows[index], rows.length)) return false;
    const hadFocus = blurWithin(rows[index]);
    this.#rearrange(rows, index, undefined, 'rowRemoved', () => this.#keeper.remove(rows[index]));
    if (hadFocus) focusFirst([...controlsIn(rows[index + 1] ?? rows[index - 1]), ...buttonsOf(this.#list, 'add')]);
    return true;
  }

  move(from: number, to: number): void {
    this.start();
    this.#checkedRows(to);
    const rows = this.#checkedRows(from);
    if (from === to || this.#awaitsConvention) return;
    this.#rearrange(rows, from, to, 'rowMoved', () => moveRow(rows, from, to));
  }

  /** Catches up with what the page has done to the list and its rows. */
  followPage({ hasNewSettings }: { hasNewSettings: boolean }): void {
    const list = this.#list;
    this.#keeper.followPage?.();
    if (linkContainer(list)) list.link?.scope.invalidate();
    // A morph to the server's markup takes away the rows that `min` asked for.
    if (this.#hadRows && !list.rows.length && list.min) this.fit(Array(Math.min(list.min, PATH_LIMITS.listIndex)));
    const { rows } = list;
    const isAsEdited = !hasNewSettings && isEqual(this.#afterEdit, { rows, circumstances: this.#circumstances(rows) });
    if (!isAsEdited) this.#updateRows();
  }

  get #awaitsConvention(): boolean {
    return this.#convention !== (this.#list.convention ?? '');
  }

  /** The node before which a new last row goes. */
  get #end(): Node | null {
    const { rows, rowsIn, template, firstChild } = this.#list;
    if (rows.length) return rows.at(-1)!.nextSibling;
    return rowsIn ? null : (template ?? firstChild);
  }

  #findKeeper(): RowKeeper | undefined {
    const list = this.#list;
    if (!list.convention) return plainKeeper(list);
    if (!conventions.takeOver) conventions.waiting.add(list);
    return conventions.takeOver?.(list);
  }

  #create(index: number): HTMLElement {
    return this.#keeper.create(`${this.#list.name}[${index}]`);
  }

  #rowsFor(items: unknown[]): HTMLElement[] {
    const known = this.#keeper.rowsFor?.(items) ?? this.#list.rows;
    return Array.from(items, (_, index) => known[index] ?? this.#create(index));
  }

  #hasRoom(count: number): boolean {
    return count < (this.#list.max ?? this.#keeper.max ?? Infinity);
  }

  #isAtMin(count: number): boolean {
    return count <= (this.#list.min ?? this.#keeper.min)!;
  }

  #canRemove(row: Element, count: number): boolean {
    return !this.#isAtMin(count) && (this.#keeper.canRemove?.(row) ?? true);
  }

  /** The rows, once it is certain that the index is one of theirs. */
  #checkedRows(index: number, { allowsEnd = false } = {}): HTMLElement[] {
    const { rows, name } = this.#list;
    if (Number.isInteger(index) && index >= 0 && index < rows.length + (allowsEnd ? 1 : 0)) return rows;
    throw new RangeError(`The list "${name}" has ${rows.length} rows, so ${index} is no index in it.`);
  }

  #rearrange(rows: HTMLElement[], from: number, to: number | undefined, news: RowChange, moveNodes?: () => void): void {
    const { link } = this.#list;
    const order = [...rows.keys()].filter((index) => index !== from);
    if (to !== undefined) order.splice(to, 0, from);
    const ends = [from, to ?? rows.length - 1];
    const [first, last] = [Math.min(...ends), Math.max(...ends)];
    const circumstances = this.#circumstances(news === 'rowAdded' ? rows.slice(1) : rows);
    const change = (): void => {
      moveNodes?.();
      this.#updateEditedRows(first, last, circumstances);
    };
    if (link) link.rearrange(order, rows.slice(first, last + 1), change);
    else change();
    this.#frame.announce(news, (to ?? from) + 1, order.length);
  }

  /** All that bears on every row's label and buttons. */
  #circumstances({ length }: HTMLElement[]): unknown[] {
    const list = this.#list;
    const isOut = !!list.closest(`[${EXCLUDED}]`);
    return [this.#hasRoom(length), this.#isAtMin(length), isOut, languageOf(list)];
  }

  /** Updates the rows whose places have changed, and their neighbours, which may now be the first or the last. */
  #updateEditedRows(first: number, last: number, before: unknown[]): void {
    const { rows } = this.#list;
    const circumstances = this.#circumstances(rows);
    const indexes = [...rows.keys()].slice(Math.max(first - 1, 0), last + 2);
    this.#updateRows(rows, isEqual(circumstances, before) ? indexes : undefined);
    if (!this.#afterEdit) setTimeout(() => (this.#afterEdit = undefined));
    this.#afterEdit = { rows, circumstances };
  }

  /** Brings the rows' names and labels, and the buttons, in line with the order on the page. */
  #updateRows(rows = this.#list.rows, indexes?: number[]): void {
    const allowed = {
      canAdd: this.#hasRoom(rows.length),
      canRemove: (row: Element) => this.#canRemove(row, rows.length),
    };
    this.#keeper.arrange(rows);
    this.#frame.labelRows(rows, indexes);
    updateButtons(
      this.#list,
      rows,
      allowed,
      indexes?.map((index) => rows[index]),
    );
    this.#hadRows = rows.length > 0;
  }
}
