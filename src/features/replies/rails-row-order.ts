// Rails lists its errors in the order in which rows were posted. After a native submit, only the page can tell that order.
import { isHidden, nameOfControl, type Control } from '../../form/binding/control.js';

/** Where the name of a row ends, in that of a control. */
const AFTER_ROW = /(?<=_attributes\]\[\d+\])/;

/** The names of the rows in which two controls part ways, as each may be in a list inside a list. */
function rowsApart(controls: Element[]): string[] {
  const names = controls.map((control) => nameOfControl(control).split(AFTER_ROW));
  const depth = names[0].findIndex((step, index) => step !== names[1][index]) + 1;
  return names.map((steps) => steps.slice(0, depth).join(''));
}

function wasPostedFirst(form: Element, pair: Element[]): boolean {
  const rows = rowsApart(pair);
  const [key, nextKey] = rows.map((row) => Number(/(\d+)\]$/.exec(row)?.[1]));
  const positions = rows.map((row) => form.querySelector<Control>(`[name="${CSS.escape(`${row}[position]`)}"]`));
  const [place, nextPlace] = positions.map((control) => control?.value);
  // A position that a person has typed says where the row is to go, and not where it was.
  const isTyped = positions.some((control) => control && !isHidden(control));
  return key < nextKey && (place === nextPlace || (!isTyped && parseFloat(place!) < parseFloat(nextPlace!)));
}

/**
 * An untouched list posts its rows as they were rendered, which their keys tell, and a changed one by their positions.
 * The page does not say which it was, so the two must agree.
 */
export function areInPostedOrder(form: Element, controls: Element[]): boolean {
  return controls.slice(1).every((control, index) => wasPostedFirst(form, [controls[index], control]));
}
