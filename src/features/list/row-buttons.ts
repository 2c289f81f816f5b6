import { EXCLUDED } from '../../element/excluded.js';
import { setAttribute } from '../../element/create.js';
import { ROW } from '../../element/row.js';
import { spendClick } from '../../element/spend-click.js';
import { listAround, type RowHolder } from './row-container.js';
import { controlsIn, focusFirst } from './rows.js';

/** What the buttons need from a `<lumeo-form-array>`. */
interface EditableList extends RowHolder {
  readonly rows: HTMLElement[];
  insert(index: number): boolean;
  removeAt(index: number): boolean;
  move(from: number, to: number): void;
}

/** What a person may do to a list now. */
interface Allowance {
  readonly canAdd: boolean;
  canRemove(row: Element): boolean;
}

/** A list's own buttons, or those in some of its rows, without those of the lists inside it. */
export function buttonsOf(list: RowHolder, action?: string, within = [list.container, list]): HTMLElement[] {
  const selector = action ? `[data-action=${action}]` : '[data-action]';
  const all = within.flatMap((box) => [...(box?.querySelectorAll<HTMLElement>(selector) ?? [])]);
  return [...new Set(all)].filter((button) => listAround(button) === list);
}

export function updateButtons(
  list: RowHolder,
  rows: readonly Element[],
  allowed: Allowance,
  within?: HTMLElement[],
): void {
  for (const button of buttonsOf(list, undefined, within)) {
    const row = button.closest(`[${ROW}]`)!;
    const isAllowed = {
      add: () => allowed.canAdd,
      remove: () => allowed.canRemove(row),
      up: () => row !== rows[0],
      down: () => row !== rows.at(-1),
    }[button.dataset.action!];
    // Stimulus and others use the same attribute.
    if (!isAllowed) continue;
    // As a submit button it would be the one that Enter presses.
    setAttribute(button, 'type', 'button');
    setAttribute(button, 'disabled', (!isAllowed() || !!button.closest(`[${EXCLUDED}]`)) && '');
  }
}

/** The buttons of a list that cannot work, or not yet, must not submit the form. */
export function disarmButtons(list: RowHolder): void {
  for (const action of ['add', 'remove', 'up', 'down']) {
    for (const button of buttonsOf(list, action)) setAttribute(button, 'type', 'button');
  }
}

export function pressButton(list: EditableList, event: Event): void {
  const button = (event.target as Element).closest<HTMLElement>('[data-action]');
  if (!button || listAround(button) !== list) return;
  if (event.defaultPrevented || button.hasAttribute('disabled')) return;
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
    const [opposite] = buttonsOf(list, action === 'up' ? 'down' : 'up', [row]);
    if (button.hasAttribute('disabled')) focusFirst([opposite, ...controlsIn(row)]);
  }
}
