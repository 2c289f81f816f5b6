// A row is a box in the light DOM. Its attribute holds its name, which every name inside it starts with.
import { create } from '../../element/create.js';
import { ROW } from '../../element/row.js';
import { baseTagOf } from '../../element/subclasses.js';
import { isWithin } from '../../model/path.js';
import { isButton, isFormAssociated, type Control } from '../../form/binding/control.js';

export type Rename = [element: Control, attribute: string, value: string];

export const nameOfRow = (row: Element): string => row.getAttribute(ROW)!;

export function createRow(name: string, content: Node): HTMLElement {
  return create('div', { [ROW]: name }, content);
}

/** The attribute by which an element names another field. */
export const referenceIn = (element: Element): string =>
  baseTagOf(element) === 'lumeo-form-message' ? 'for' : 'same-as';

/** Gives each row the name of its place. Rows that have it already are not entered. */
export function renumber(rows: readonly Element[], listName: string): void {
  renameRows(rows, (index) => `${listName}[${index}]`);
}

export function renameRows(rows: readonly Element[], nameAt: (index: number) => string): void {
  const changes: Rename[] = [];
  rows.forEach((row, index) => {
    const before = nameOfRow(row);
    const after = nameAt(index);
    if (before === after) return;
    for (const element of [row, ...row.querySelectorAll('*')] as Control[]) {
      for (const attribute of ['name', ROW, referenceIn(element)]) {
        const value = element.getAttribute(attribute);
        if (value && isWithin(value, before)) changes.push([element, attribute, after + value.slice(before.length)]);
      }
    }
  });
  applyRenames(changes);
}

export function applyRenames(changes: readonly Rename[]): void {
  // A radio button that joined another row's group, even for a moment, would untick that row's choice.
  for (const [element, attribute] of changes) if (element.type === 'radio') element.removeAttribute(attribute);
  for (const [element, attribute, value] of changes) element.setAttribute(attribute, value);
}

/** An element that is moved loses focus, so a row that has focus stays, and the others go past it. */
export function moveRow(rows: readonly Element[], from: number, to: number): void {
  const row = rows[from];
  const isDown = from < to;
  if (row.matches(':focus-within')) {
    if (isDown) row.before(...rows.slice(from + 1, to + 1));
    else row.after(...rows.slice(to, from));
  } else if (isDown) {
    rows[to].after(row);
  } else {
    rows[to].before(row);
  }
}

/** Focuses the first of these that takes focus, and says whether one did. */
export function focusFirst(candidates: Iterable<Element | undefined>): boolean {
  return [...candidates].some((element) => {
    (element as HTMLElement | undefined)?.focus();
    return element?.matches(':focus-within');
  });
}

/** The controls in a row, for focus to try in turn: buttons come last. */
export function controlsIn(row?: Element): Control[] {
  const all = [...(row?.querySelectorAll('*') ?? [])].filter(isFormAssociated);
  return [...all.filter((control) => !isButton(control)), ...all];
}

/** Leaving a control makes the form look at its rows, which must not happen halfway through removing one. */
export function blurWithin(row: Element): boolean {
  const active = (row.getRootNode() as Document).activeElement as HTMLElement | null;
  const hasFocus = row.contains(active);
  if (hasFocus) active!.blur();
  return hasFocus;
}
