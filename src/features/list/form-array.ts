import type { CSSResultGroup, PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import { formContext } from '../../element/context.js';
import { create, setAttribute, setState, setText } from '../../element/create.js';
import { languageOf } from '../../element/language.js';
import { reportMistake } from '../../element/mistakes.js';
import { ROW } from '../../element/row.js';
import { PATH_LIMITS } from '../../model/path.js';
import { tokens } from '../../theme/tokens.js';
import { sayList } from '../../messages/sections/lists.js';
import { humanize } from '../../messages/finding.js';
import { ContextLink } from '../../element/context-link.js';
import { helpStyles, labelStyles } from '../../form/field/form-field.styles.js';
import { FormScope } from '../../form/binding/form-scope.js';
import { createMessageRegion, showMessage } from '../../form/feedback/message-region.js';
import { messageStyles } from '../../form/feedback/message-region.styles.js';
import { SteadyElement } from '../../element/steady-element.js';
import { listStyles } from './form-array.styles.js';
import { ListLink } from './list-link.js';
import { buttonsOf, pressButton, updateButtons } from './row-buttons.js';
import { blurWithin, controlsIn, createRow, focusFirst, moveRow, renumber, stamp } from './rows.js';

type RowChange = 'rowAdded' | 'rowRemoved' | 'rowMoved';

/**
 * A list of rows, each a copy of its `<template>`. Buttons marked `data-action="add|remove|up|down"` change it.
 *
 * @tag lumeo-form-array
 * @slot - The `<template>` and the add button. The rows are put before the template.
 * @slot empty - Shown while there are no rows.
 * @csspart base - The box around everything.
 * @csspart label - The label.
 * @csspart help-text - The help text.
 * @csspart message - The message about the list itself. It also has the part `error`, `warning` or `info`.
 * @csspart further-errors - A server's other errors, under the first.
 * @cssstate empty - It has no rows.
 * @cssstate invalid - It shows an error about the list itself.
 * @attr {string} show-if - An expression. While it is false, the list is hidden and out of the form.
 * @attr {string} disabled-if - An expression. While it is true, the list's controls are disabled.
 * @attr {string} required-if - An expression. While it is true, the list needs a row.
 * @attr {string} rule - An expression. While it is false, the list has an error, unless it is empty.
 * @attr {string} message-rule - Your wording for that error.
 * @attr {string} message-required - Your wording for a list that needs a row.
 */
export class LumeoFormArray extends SteadyElement {
  static override styles: CSSResultGroup = [tokens, labelStyles, helpStyles, messageStyles, listStyles];

  static override properties: PropertyDeclarations = {
    name: { reflect: true },
    label: {},
    helpText: { attribute: 'help-text' },
    min: { type: Number },
    max: { type: Number },
  };

  /** The list's path in the model. */
  declare name?: string;
  /** Names the list, on screen, to assistive technology and in messages. */
  declare label?: string;
  /** Shown below the label. */
  declare helpText?: string;
  /** The fewest rows allowed, and the number that it starts with when the model has no list. */
  declare min?: number;
  /** The most rows allowed. */
  declare max?: number;
  /** @internal Builds a row's content in place of the template. */
  declare buildRow?: (name: string) => Node;

  /** @internal With no row to go to, focus goes to the list itself for an error about it. */
  readonly takesFocusForError = true;

  readonly #internals = this.attachInternals();
  readonly #label = create('div', { part: 'label', class: 'label' });
  readonly #help = create('div', { part: 'help-text', id: 'help' });
  readonly #empty = create('slot', { name: 'empty' });
  readonly #message = createMessageRegion();
  readonly #status = create('div', { role: 'status' });
  readonly #base = create('div', { part: 'base', role: 'group', 'aria-describedby': 'help message' });
  readonly #form = new ContextLink(this, formContext, this.#join);
  #link?: ListLink;
  /** The rows that the markup gave or `min` asked for, which come back when a model has no list. */
  #firstRows?: HTMLElement[];
  #hadRows = false;

  constructor() {
    super();
    this.#base.append(this.#label, this.#help, this.#empty, create('slot'), this.#message, this.#status);
    this.#base.addEventListener('slotchange', () => this.requestUpdate());
    this.addEventListener('click', (event) => pressButton(this, event));
  }

  /** The rows' elements, in order. */
  get rows(): HTMLElement[] {
    return [...this.querySelectorAll<HTMLElement>(`:scope>[${ROW}]`)];
  }

  /** @internal */
  get listLabel(): string {
    return this.label || humanize(this.name ?? '');
  }

  /** @internal */
  get hasStarted(): boolean {
    return !!this.#firstRows;
  }

  /** @internal The rows of the list that was last loaded, also those that have been removed since. */
  get loadedRows(): readonly Element[] {
    return this.#link?.loadedRows ?? [];
  }

  /** @internal For each row, its index in the list that was last loaded, or -1. */
  get loadedIndexes(): number[] {
    const indexes = new Map(this.#link?.loadedRows.map((row, index) => [row, index]));
    return this.rows.map((row) => indexes.get(row) ?? -1);
  }

  /** Adds a last row, filled with the value if one is given. Gives `false` if the list is at its `max`. */
  add(value?: unknown): boolean {
    return this.insert(this.rows.length, value);
  }

  /** Adds a row at an index. Gives `false` if the list is at its `max`. */
  insert(index: number, value?: unknown): boolean {
    this.#start();
    const rows = this.#checkedRows(index, { allowsEnd: true });
    const last = rows.length;
    if (last >= (this.max ?? Infinity) || !this.#canMakeRows) return false;
    const state = this.#link?.scope.state;
    state?.sync();
    state?.countEdit();
    if (value !== undefined && !state) reportMistake(this, 'only a <lumeo-form> can fill a row. Put the list in one.');
    if (value !== undefined) state?.values.set(`${this.#link!.path}[${last}]`, value);
    // It joins under the last name and then moves, so that no validator sees a list with a gap.
    const row = this.#createRow(last);
    this.insertBefore(row, rows[index] ?? this.#end);
    state?.sync();
    if (!controlsIn(row).some(({ name }) => name)) state?.runValidator();
    this.#rearrange([...rows, row], last, index, 'rowAdded');
    return true;
  }

  /** Removes a row. Gives `false` if the list is at its `min`. */
  removeAt(index: number): boolean {
    const rows = this.#checkedRows(index);
    if (rows.length <= this.min!) return false;
    const hadFocus = blurWithin(rows[index]);
    this.#rearrange(rows, index, undefined, 'rowRemoved', () => rows[index].remove());
    if (hadFocus) focusFirst([...controlsIn(rows[index + 1] ?? rows[index - 1]), ...buttonsOf(this, 'add')]);
    return true;
  }

  /** Moves a row, so that it ends up at the index `to`. */
  move(from: number, to: number): void {
    this.#checkedRows(to);
    const rows = this.#checkedRows(from);
    if (from === to) return;
    this.#rearrange(rows, from, to, 'rowMoved', () => moveRow(rows, from, to));
  }

  /** Focuses its first control, or else its add button. */
  override focus(): void {
    focusFirst(controlsIn(this));
  }

  /** @internal Makes one row for each item, or with no list brings back the first rows. */
  fit(value: unknown): void {
    const { rows } = this;
    if (!this.#firstRows) return;
    const wanted = Array.isArray(value)
      ? Array.from(value.slice(0, PATH_LIMITS.listIndex + 1), (_, index) => rows[index] ?? this.#createRow(index))
      : this.#firstRows;
    let kept = 0;
    while (kept < rows.length && rows[kept] === wanted[kept]) kept++;
    for (const row of rows.slice(kept)) blurWithin(row);
    for (const row of rows.slice(kept)) row.remove();
    renumber(wanted, this.name!);
    const added = new DocumentFragment();
    added.append(...wanted.slice(kept));
    this.insertBefore(added, this.#end);
    this.#updateRows();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.#base);
    return root;
  }

  protected override update(changed: PropertyValues): void {
    this.#start();
    if (this.#firstRows && this.isConnected) {
      // A morph to the server's markup takes away the rows that `min` asked for.
      if (this.#hadRows && !this.rows.length && this.min) this.fit(Array(Math.min(this.min, PATH_LIMITS.listIndex)));
      this.#updateRows();
      if (changed.size) this.#link?.check();
      const message = this.#link?.claimMessage();
      showMessage(this.#message, message);
      setState(this.#internals, 'invalid', message?.severity === 'error');
    }
    setText(this.#label, this.label);
    setText(this.#help, this.helpText);
    this.#label.hidden = !this.label;
    this.#help.hidden = !this.helpText;
    setAttribute(this.#base, 'aria-label', this.listLabel);
    super.update(changed);
  }

  get #template(): HTMLTemplateElement | null {
    return this.querySelector(':scope>template');
  }

  /** The node before which a new last row goes. */
  get #end(): Node | null {
    const last = this.rows.at(-1);
    return last ? last.nextSibling : (this.#template ?? this.firstChild);
  }

  get #canMakeRows(): boolean {
    return !!(this.name && (this.buildRow ?? this.#template));
  }

  #join(): void {
    const scope = FormScope.of(this.#form.value);
    const isNew = scope && scope !== this.#link?.scope;
    if (!scope || isNew) this.#link?.disconnect();
    if (isNew) this.#link = new ListLink(this, scope);
    // A list that is only being moved keeps its link, and so its rows.
    else if (!scope && this.isConnected) this.#link = undefined;
    if (scope && this.#firstRows) this.#link!.connect();
    if (isNew && this.#firstRows) this.#fill();
    this.#start();
    this.requestUpdate();
  }

  /** Makes the first rows, as soon as the name and the whole template are there. */
  #start(): void {
    if (this.#firstRows || !this.isConnected) return;
    if (document.readyState === 'loading' && !this.buildRow && !this.#template?.nextSibling) {
      return document.addEventListener('DOMContentLoaded', () => this.requestUpdate());
    }
    if (!this.#canMakeRows) {
      // A script may be about to give it what it lacks.
      setTimeout(() => {
        if (!this.#canMakeRows && this.isConnected) reportMistake(this, 'give it a name and a <template> child.');
      });
      return;
    }
    const { rows } = this;
    while (rows.length < Math.min(this.min!, PATH_LIMITS.listIndex)) rows.push(this.#createRow(rows.length));
    this.#firstRows = rows;
    this.#link?.connect();
    this.#fill();
  }

  #fill(): void {
    const link = this.#link;
    this.fit(link?.scope.state.values.valueFor(link.path));
    if (!link) return;
    link.markRowsAsLoaded();
    link.check();
  }

  #createRow(index: number): HTMLElement {
    const name = `${this.name}[${index}]`;
    return createRow(name, this.buildRow?.(name) ?? stamp(this.#template!, name));
  }

  /** The rows, once it is certain that the index is one of theirs. */
  #checkedRows(index: number, { allowsEnd = false } = {}): HTMLElement[] {
    const { rows } = this;
    if (Number.isInteger(index) && index >= 0 && index < rows.length + (allowsEnd ? 1 : 0)) return rows;
    throw new RangeError(`The list "${this.name}" has ${rows.length} rows, so ${index} is no index in it.`);
  }

  #rearrange(
    rows: Element[],
    from: number,
    to: number | undefined,
    announcement: RowChange,
    moveNodes?: () => void,
  ): void {
    const order = [...rows.keys()].filter((index) => index !== from);
    if (to !== undefined) order.splice(to, 0, from);
    const change = (): void => {
      moveNodes?.();
      this.#updateRows();
    };
    if (this.#link) this.#link.rearrange(order, change);
    else change();
    const params = { label: this.listLabel, position: (to ?? from) + 1, count: order.length };
    this.#status.replaceChildren(sayList(announcement, languageOf(this), params));
  }

  /** Brings the rows' names and labels, and the buttons, in line with the order on the page. */
  #updateRows(): void {
    const { rows, listLabel: label } = this;
    const locale = languageOf(this);
    renumber(rows, this.name!);
    rows.forEach((row, index) => {
      setAttribute(row, 'role', 'group');
      setAttribute(row, 'aria-label', sayList('row', locale, { label, position: index + 1 }));
    });
    updateButtons(this, rows);
    this.#hadRows = rows.length > 0;
    this.#empty.hidden = this.#hadRows;
    setState(this.#internals, 'empty', !rows.length);
  }
}
