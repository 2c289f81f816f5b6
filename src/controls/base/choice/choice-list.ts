import type { ReactiveController } from '@lit/reactive-element';
import { hasTag } from '../../../element/any-window.js';
import { create, setAttribute, setText } from '../../../element/create.js';
import { sayPicker } from '../../../messages/sections/pickers.js';
import { PopupController, type PopupHost } from '../popup/popup-controller.js';
import type { Popup } from '../popup/popup.js';
import type { Wording } from '../wording.js';
import type { ChoiceBox } from './choice-box.js';
import type { Choice } from './choices.js';
import { Listbox } from './listbox.js';

export type ListNotice = 'optionsLoading' | 'optionsFailed';

/** What a list shows now. */
export interface ListContent {
  choices: readonly Choice[];
  chosen: readonly string[];
  takesMany?: boolean;
  /** What to say in place of options, or beside them. */
  notice?: ListNotice;
  /** Text needs no option, so a list without any must not stand between the person and the page. */
  isOptional?: boolean;
}

export interface ChoiceListOptions {
  view: ChoiceBox;
  wording: Wording;
  getContent(): ListContent;
  /** The row to make active in a list that is new or has changed, or -1 for none. */
  getStartRow(choices: readonly Choice[]): number;
  onOpen?(): void;
  onPick(choice: Choice): void;
  /** Gives whether the key is used up. */
  onKey(event: KeyboardEvent): boolean;
}

function isSameList(a: readonly Choice[], b: readonly Choice[]): boolean {
  return a.length === b.length && a.every((choice, index) => choice === b[index]);
}

/** A framework may rewrite the options after each pick, if only to mark one as `selected`. */
function looksAlike(a: readonly Choice[], b: readonly Choice[]): boolean {
  const keys = ['value', 'label', 'group'] as const;
  return a.length === b.length && a.every((choice, index) => keys.every((key) => choice[key] === b[index][key]));
}

/** The popup of a select or a combobox: a list to pick from, kept up to date while it is open. */
export class ChoiceList implements ReactiveController {
  /** The rows, while the list is open. */
  listbox?: Listbox;

  readonly #options: ChoiceListOptions;
  readonly #popup: PopupController;
  /** There is one only while the list is open, so that nothing of a closed popup is kept. */
  #notice?: HTMLElement;

  constructor(host: PopupHost, internals: ElementInternals, options: ChoiceListOptions) {
    const { box, control } = options.view;
    this.#options = options;
    this.#popup = new PopupController(host, internals, {
      anchor: box,
      canShrink: true,
      onOpen: (popup) => this.#fill(popup),
      onClose: () => this.#empty(),
      onKey: options.onKey,
    });
    // A press on the arrow or the edge must not take focus from the control.
    box.addEventListener('mousedown', (event) => {
      if (event.target !== control) event.preventDefault();
    });
    box.addEventListener('click', ({ target }) => {
      if (!this.listbox) this.open();
      else if (!hasTag(target, 'input')) this.close();
    });
    // The class outlines the active row for someone who uses the keyboard.
    host.addEventListener('keydown', () => this.#popup.popup?.element.classList.add('steered'));
    host.addEventListener('pointermove', () => {
      if (!this.listbox?.isSteered) this.#popup.popup?.element.classList.remove('steered');
    });
    host.addController(this);
  }

  /** Opens the list and moves focus to the control. Gives the rows, unless it cannot be opened. */
  open(): Listbox | undefined {
    this.#popup.open();
    return this.listbox;
  }

  close(): void {
    this.#popup.close();
  }

  closeIfLocked(): void {
    this.#popup.closeIfLocked();
  }

  hostUpdated(): void {
    this.#show();
  }

  #fill(popup: Popup): void {
    const { view, onOpen, onPick } = this.#options;
    this.listbox = new Listbox(view.control, onPick);
    this.#notice = create('div', { part: 'notice' });
    popup.element.append(this.listbox.element, this.#notice);
    onOpen?.();
    view.control.focus();
    this.#show();
  }

  #empty(): void {
    this.listbox?.release();
    this.listbox = undefined;
    this.#notice = undefined;
    this.#show();
  }

  #show(): void {
    const { listbox } = this;
    const { control, status } = this.#options.view;
    setText(status, listbox ? this.#showContent(listbox) : '');
    const isExpanded = !!listbox?.choices.length;
    setAttribute(control, 'aria-expanded', `${isExpanded}`);
    setAttribute(control, 'aria-controls', isExpanded && 'list');
  }

  /** Gives what to announce. A list whose options are the same keeps its active row and its scroll position. */
  #showContent(listbox: Listbox): string {
    const { wording, getContent } = this.#options;
    const { choices, chosen, takesMany, isOptional, notice = choices.length ? undefined : 'noOptions' } = getContent();
    const steeredTo = listbox.isSteered ? listbox.active : undefined;
    const isSame = isSameList(choices, listbox.choices);
    const isNew = !isSame && !(takesMany && looksAlike(choices, listbox.choices));
    if (isNew || !choices.length) listbox.show(choices);
    else if (!isSame) listbox.renew(choices);
    listbox.element.ariaLabel = wording.label;
    setAttribute(listbox.element, 'aria-multiselectable', takesMany && 'true');
    listbox.mark(chosen);

    const announcement = sayPicker(notice ?? 'optionCount', wording.locale, { count: choices.length });
    const noticeText = notice ? announcement : '';
    const noticeBox = this.#notice!;
    const isResized = isNew || noticeBox.textContent !== noticeText;
    setText(noticeBox, noticeText);
    noticeBox.hidden = !notice;
    const popup = this.#popup.popup!;
    const givesWay = !!isOptional && !choices.length;
    popup.element.classList.toggle('gives-way', givesWay);
    popup.element.hidden = givesWay && notice === 'noOptions';
    if (isResized) popup.fit();
    if (isNew) this.#activateStartRow(listbox, steeredTo);
    return announcement;
  }

  /** A row that the keys had reached stays active, if it is still listed. */
  #activateStartRow(listbox: Listbox, steeredTo: Choice | undefined): void {
    const keptRow = steeredTo ? listbox.choices.findIndex(({ value }) => value === steeredTo.value) : -1;
    listbox.isSteered = keptRow >= 0;
    const row = listbox.isSteered ? keptRow : this.#options.getStartRow(listbox.choices);
    if (row >= 0) listbox.moveTo(row);
  }
}
