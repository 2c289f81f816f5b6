import { create, setAttribute, setText } from '../../../element/create.js';
import { sayChip } from '../../../messages/sections/chips.js';
import { CROSS, drawIcon } from '../../../theme/icon-button.js';

export interface Chip {
  key: string;
  label: string;
  /** Marks an item that the control's message is about. */
  isRefused?: boolean;
}

interface Row {
  item: HTMLElement;
  text: HTMLElement;
  button: HTMLElement;
}

/**
 * A remove button can take focus only while it has it. The host delegates focus to the first element that can take it,
 * which for a label, `autofocus` or a refused submit must be the input. So it is not a `<button>`.
 */
function createRow(): Row {
  const text = create('bdi', { part: 'chip-label' });
  const button = create('span', { part: 'remove', role: 'button' }, drawIcon(CROSS));
  button.addEventListener('blur', () => {
    // When only the window loses focus, the button stays the active element.
    if ((button.getRootNode() as ShadowRoot).activeElement !== button) button.removeAttribute('tabindex');
  });
  return { item: create('span', { part: 'chip', role: 'listitem' }, text, button), text, button };
}

/** The elements of the chips. */
export class ChipRows {
  readonly list: HTMLElement = create('span', { role: 'list', class: 'chips', hidden: '' });

  readonly #input: HTMLInputElement;
  #rows = new Map<string, Row>();
  #buttons: HTMLElement[] = [];

  constructor(input: HTMLInputElement) {
    this.#input = input;
  }

  /** How many chips can be removed. */
  get count(): number {
    return this.#buttons.length;
  }

  /** The place of the remove button that an event has come from, or -1. */
  indexOf(target: EventTarget | null): number {
    return this.#buttons.findIndex((button) => button.contains(target as Node));
  }

  /** Moves focus to a chip's remove button, or to the input if there is no chip in that place. */
  focus(index: number): void {
    const button = this.#buttons[index];
    if (button) button.tabIndex = -1;
    (button ?? this.#input).focus();
  }

  show(chips: readonly Chip[], isLocked: boolean, locale: string): void {
    const former = this.#rows;
    this.#rows = new Map(chips.map(({ key }) => [key, former.get(key) ?? createRow()]));
    for (const [key, { item, button }] of former) {
      const isGone = !this.#rows.has(key);
      if (isGone || isLocked) this.#rescueFocus(button);
      if (isGone) item.remove();
    }
    let next = this.list.firstElementChild;
    for (const { key, label, isRefused = false } of chips) {
      const { item, text, button } = this.#rows.get(key)!;
      if (item === next) {
        next = item.nextElementSibling;
      } else {
        this.#rescueFocus(button);
        this.list.insertBefore(item, next);
      }
      item.part.toggle('refused', isRefused);
      setText(text, label);
      setAttribute(button, 'aria-label', sayChip('chipRemove', locale, { item: label }));
      setAttribute(button, 'hidden', isLocked && '');
    }
    this.#buttons = isLocked ? [] : [...this.#rows.values()].map(({ button }) => button);
    this.list.hidden = !chips.length;
  }

  markRepeated(labels: readonly string[]): void {
    const repeated = new Set(labels);
    for (const { item, text } of this.#rows.values()) item.part.toggle('repeated', repeated.has(text.textContent!));
  }

  /** Focus would drop to the body from a button that is about to be removed, moved or hidden. */
  #rescueFocus(button: HTMLElement): void {
    if (button.hasAttribute('tabindex')) this.#input.focus();
  }
}
