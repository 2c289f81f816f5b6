import { EXCLUDED } from '../../element/excluded.js';
import { setAttribute } from '../../element/create.js';
import { ROW } from '../../element/row.js';
import { spendClick } from '../../element/spend-click.js';
import { controlsIn, focusFirst } from './rows.js';

/** What the buttons need from a `<lumeo-form-array>`. */
interface EditableList extends HTMLElement {
  min?: number;
  max?: number;
  readonly rows: HTMLElement[];
  insert(index: number): boolean;
  removeAt(index: number): boolean;
  move(from: number, to: number): void;
}

/** A list's own buttons, without those of the lists inside it. */
export function buttonsOf(list: Element, action?: string): HTMLElement[] {
  const all = list.querySelectorAll<HTMLElement>(action ? `[data-action=${action}]` : '[data-action]');
  return [...all].filter((button) => button.closest(list.localName) === list);
}

export function updateButtons(list: EditableList, rows: readonly Element[]): void {
  for (const button of buttonsOf(list)) {
    const row = button.closest(`[${ROW}]`);
    const isDisabled = {
      add: rows.length >= (list.max ?? Infinity),
      remove: rows.length <= list.min!,
      up: row === rows[0],
      down: row === rows.at(-1),
    }[button.dataset.action!];
    // Stimulus and others use the same attribute.
    if (isDisabled === undefined) continue;
    // As a submit button it would be the one that Enter presses.
    setAttribute(button, 'type', 'button');
    setAttribute(button, 'disabled', (isDisabled || !!button.closest(`[${EXCLUDED}]`)) && '');
  }
}

export function pressButton(list: EditableList, event: Event): void {
  const button = (event.target as Element).closest<HTMLElement>('[data-action]');
  if (button?.closest(list.localName) !== list || event.defaultPrevented || button.hasAttribute('disabled')) return;
  const { action } = button.dataset;
  const row = button.closest<HTMLElement>(`[${ROW}]`)!;
  const index = list.rows.indexOf(row);
  if (action === 'add') {
    spendClick(event);
    // A button in a row adds below that row.
    const at = index < 0 ? list.rows.length : index + 1;
    if (list.insert(at)) focusFirst(controlsIn(list.rows[at]));
  } else if (index >= 0 && /^(remove|up|down)$/.test(action!)) {
    spendClick(event);
    // Safari does not focus a button that is clicked.
    button.focus();
    if (action === 'remove') {
      list.removeAt(index);
      return;
    }
    list.move(index, index + (action === 'up' ? -1 : 1));
    const opposite = buttonsOf(list, action === 'up' ? 'down' : 'up').find((other) => row.contains(other));
    if (button.hasAttribute('disabled')) focusFirst([opposite, ...controlsIn(row)]);
  }
}
