// Django's ORDER and Rails's position.
import { isCheckable, isHidden, nameOfControl } from '../../form/binding/control.js';
import { writeBookkeeping } from './bookkeeping.js';
import { namedIn, type PostedNames } from './posted-names.js';
import type { ServerRow } from './server-row.js';

export function orderControlOf(names: PostedNames, { element, key }: ServerRow): HTMLInputElement | undefined {
  return names.fieldIn(element, key, names.convention.orderField)[0];
}

/** What is filled in, in a row or the template, without what is hidden and without its place. */
function answersIn(names: PostedNames, root: ParentNode): string[] {
  const { orderField } = names.convention;
  return namedIn(root).flatMap((control) => {
    const field = names.fieldOf(nameOfControl(control));
    const value = control.value ?? control.getAttribute('value');
    const isAnswer = isCheckable(control) ? control.checked : value && !isHidden(control);
    return isAnswer && field !== orderField && !control.matches('button') ? `${field}=${value}` : [];
  });
}

/** The server skips a new row that nobody has filled in, but not if it has been given a place. */
function isSkipped(names: PostedNames, row: ServerRow): boolean {
  if (row.isStored) return false;
  const defaults = names.convention.skipsUnchangedRows ? answersIn(names, names.list.template!.content) : [];
  return answersIn(names, row.element).every((answer) => defaults.includes(answer));
}

/** What is filled in, in a new row whose place neither the server nor the person would give it. */
export function unplacedAnswers(names: PostedNames, row: ServerRow): string | undefined {
  if (!names.convention.storesEmptyPlace || row.isStored || row.rendered?.place !== '') return undefined;
  const control = orderControlOf(names, row);
  return control && isHidden(control) ? answersIn(names, row.element).join() : undefined;
}

/** Whether a row that was rendered without a place has since been filled in. */
export function needsPlace(names: PostedNames, row: ServerRow): boolean {
  const answers = unplacedAnswers(names, row);
  return !!answers && answers !== row.rendered!.answers;
}

export function writePlace(names: PostedNames, row: ServerRow, place: number): void {
  const control = orderControlOf(names, row);
  if (control) writeBookkeeping(control, isSkipped(names, row) ? '' : `${place}`);
}
