import type { CSSResultGroup, PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import { ContextLink } from '../../element/context-link.js';
import { formContext } from '../../element/context.js';
import { ROW } from '../../element/row.js';
import { SteadyElement } from '../../element/steady-element.js';
import { FormScope } from '../../form/binding/form-scope.js';
import { messageStyles } from '../../form/feedback/message-region.styles.js';
import { helpStyles, labelStyles } from '../../form/field/form-field.styles.js';
import { humanize } from '../../messages/finding.js';
import { tokens } from '../../theme/tokens.js';
import { listStyles } from './form-array.styles.js';
import { ListFrame } from './list-frame.js';
import { ListLink } from './list-link.js';
import { pressButton } from './row-buttons.js';
import { findContainer } from './row-container.js';
import { RowEditor } from './row-editor.js';
import { controlsIn, focusFirst } from './rows.js';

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
    rowsIn: { attribute: 'rows-in', reflect: true },
    convention: { reflect: true },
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
  /** The id of the element that holds the rows, such as a `<tbody>`. The template's one element is then the row. */
  declare rowsIn?: string;
  /** Names, counts and deletes rows as this back end does, and takes over the rows that it has rendered. */
  declare convention?: 'django' | 'rails' | 'aspnet';
  /** @internal Builds a row's content in place of the template. */
  declare buildRow?: (name: string) => Node;

  /** @internal With no row to go to, focus goes to the list itself for an error about it. */
  readonly takesFocusForError = true;

  /** @internal Its part in the form that it is in. */
  link?: ListLink;

  readonly #frame = new ListFrame(this);
  readonly #editor: RowEditor = new RowEditor(this, this.#frame);
  #template: HTMLTemplateElement | null = null;
  readonly #form = new ContextLink(this, formContext, this.#join);

  constructor() {
    super();
    this.addEventListener('click', this);
  }

  /** The rows' elements, in order. */
  get rows(): HTMLElement[] {
    const rows: HTMLElement[] = [];
    // A selector would visit all that is inside the rows too.
    for (let child = this.container?.firstElementChild; child; child = child.nextElementSibling) {
      if (child.hasAttribute(ROW)) rows.push(child as HTMLElement);
    }
    return rows;
  }

  /** @internal The rows' parent. */
  get container(): HTMLElement | null {
    return findContainer(this);
  }

  /** @internal */
  get template(): HTMLTemplateElement | null {
    if (this.#template?.parentNode !== this) this.#template = this.querySelector(':scope>template');
    return this.#template;
  }

  /** @internal */
  get listLabel(): string {
    return this.label || humanize(this.name ?? '');
  }

  /** @internal */
  get hasStarted(): boolean {
    return this.#editor.hasStarted;
  }

  /** @internal The rows of the list that was last loaded, also those that have been removed since. */
  get loadedRows(): readonly Element[] {
    return this.link?.loadedRows ?? [];
  }

  /** @internal For each row, its index in the list that was last loaded, or -1. */
  get loadedIndexes(): number[] {
    const indexes = new Map(this.link?.loadedRows.map((row, index) => [row, index]));
    return this.rows.map((row) => indexes.get(row) ?? -1);
  }

  /** Adds a last row, filled with the value if one is given. Gives `false` if the list is at its `max`. */
  add(value?: unknown): boolean {
    this.#editor.start();
    return this.insert(this.rows.length, value);
  }

  /** Adds a row at an index. Gives `false` if the list is at its `max`. */
  insert(index: number, value?: unknown): boolean {
    return this.#editor.insert(index, value);
  }

  /** Removes a row. Gives `false` if the list is at its `min`, or the server could not be told to delete the row. */
  removeAt(index: number): boolean {
    return this.#editor.removeAt(index);
  }

  /** Moves a row, so that it ends up at the index `to`. */
  move(from: number, to: number): void {
    this.#editor.move(from, to);
  }

  /** Focuses its first control, or else its add button. */
  override focus(): void {
    focusFirst([...(this.rowsIn ? this.rows : []), this].flatMap((box) => controlsIn(box)));
  }

  /** @internal Makes one row for each item, or with no list brings back the first rows. */
  fit(value: unknown): void {
    this.#editor.fit(value);
  }

  /** @internal Takes the rows that are on the page now as those that it started with. */
  keepRowsAsFirst(): void {
    this.#editor.keepRowsAsFirst();
  }

  /** @internal Hears the clicks in the list, and in a container that is elsewhere. */
  handleEvent(event: Event): void {
    pressButton(this, event);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.#frame.base);
    return root;
  }

  protected override update(changed: PropertyValues): void {
    this.#editor.start();
    if (this.#editor.hasStarted && this.isConnected) {
      this.#editor.followPage({ hasNewSettings: changed.size > 0 });
      if (changed.size) this.link?.check();
      this.#frame.showMessage(this.link?.claimMessage(), this.link?.isMessageShownByPage);
    }
    this.#frame.showSettings();
    super.update(changed);
  }

  #join(): void {
    const scope = FormScope.of(this.#form.value);
    const isNew = scope && scope !== this.link?.scope;
    const { hasStarted } = this.#editor;
    if (!scope || isNew) this.link?.disconnect();
    if (isNew) this.link = new ListLink(this, scope);
    // A list that is only being moved keeps its link, and so its rows.
    else if (!scope && this.isConnected) this.link = undefined;
    if (scope && hasStarted) this.link!.connect();
    if (isNew && hasStarted) this.#editor.fill();
    this.#editor.start();
    this.requestUpdate();
  }
}
