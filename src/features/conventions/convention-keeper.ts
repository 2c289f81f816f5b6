import { reportMistake } from '../../element/mistakes.js';
import { ROW } from '../../element/row.js';
import { buttonsOf } from '../list/row-buttons.js';
import type { RowKeeper } from '../list/row-keeper.js';
import { matchRows } from './match-rows.js';
import type { PostedNames } from './posted-names.js';
import { rebind } from './rebind.js';
import { findMistake, shownKeysIn } from './rendered-rows.js';
import { RowLedger } from './row-ledger.js';
import { orderControlOf } from './row-order.js';
import { STAND_IN } from './stand-in.js';

/** Keeps the rows of one list as its back end wants them. */
export class ConventionKeeper implements RowKeeper {
  readonly names: PostedNames;
  min?: number;
  max?: number;
  #ledger!: RowLedger;

  constructor(names: PostedNames) {
    this.names = names;
    this.#readPage();
  }

  get ledger(): RowLedger {
    return this.#ledger;
  }

  create(name: string): HTMLElement {
    return this.#ledger.create(name);
  }

  arrange(rows: readonly HTMLElement[]): void {
    this.#ledger.arrange(rows);
    this.#checkOrderCanBeSent(rows);
  }

  remove(row: HTMLElement): void {
    this.#ledger.remove(row);
  }

  /** A server that has not rendered the field would ignore it, and keep the record that seemed to be gone. */
  canRemove(element: Element): boolean {
    const { names } = this;
    const { deletion } = names.convention;
    const row = this.#ledger.rowOf(element);
    if (!row?.isStored || names.fieldIn(element, row.key, deletion!.field).length) return true;
    if (names.control(names.fieldName(row.key, deletion!.field))) return true;
    reportMistake(names.list, `its stored rows cannot be removed. ${deletion!.howToAllow}`);
    return false;
  }

  rowsFor(items: readonly unknown[]): (HTMLElement | undefined)[] {
    return matchRows(this.names, this.#ledger, items);
  }

  fill(): boolean {
    return rebind(this.names);
  }

  /** After a swap or a morph, the server's new rows are taken over as the first were. */
  followPage(): void {
    const { names } = this;
    const { container, template } = names.list;
    if (!container || !template) return;
    const isLost = this.#ledger.rows.some(({ element }) => element.parentNode !== container);
    const isStrange = (child: Element): boolean =>
      child.hasAttribute(ROW) ? !this.#ledger.rowOf(child) : shownKeysIn(names, child).size > 0;
    const children = [...container.children].filter((child) => !child.hasAttribute(STAND_IN));
    if ((!isLost && !children.some(isStrange)) || findMistake(names)) return;
    this.#readPage();
    names.list.keepRowsAsFirst();
  }

  handleEvent({ target, type }: Event): void {
    // A reset empties a new row only after its event, and leaves its hidden place.
    if (type === 'reset') return void setTimeout(() => this.#ledger.placeNewRows());
    const element = (target as Element).closest(`[${ROW}]`);
    const row = element && this.#ledger.rowOf(element);
    // A place that the person types stands.
    if (!row || target !== orderControlOf(this.names, row)) this.#ledger.placeNewRows(target as Node);
  }

  #readPage(): void {
    const { names } = this;
    const { activeElement } = names.list.getRootNode() as Document;
    this.#ledger = new RowLedger(names);
    // Boxing or sorting a row takes focus from a person who was quicker than this feature.
    if (names.list.container!.contains(activeElement)) {
      (activeElement as HTMLElement).focus({ preventScroll: true });
    }
    Object.assign(this, names.convention.limits?.(names));
    for (const type of ['input', 'change']) names.list.container!.addEventListener(type, this);
    names.list.closest('form')?.addEventListener('reset', this);
  }

  #checkOrderCanBeSent(elements: readonly HTMLElement[]): void {
    const { names } = this;
    const { orderField } = names.convention;
    const stored = elements.map((element) => this.#ledger.rowOf(element)).find((row) => row?.isStored);
    if (!stored || orderControlOf(names, stored)) return;
    if (!buttonsOf(names.list, 'up').some((button) => stored.element.contains(button))) return;
    reportMistake(names.list, `the server cannot tell that a stored row has moved. Render ${orderField} in each row.`);
  }
}
