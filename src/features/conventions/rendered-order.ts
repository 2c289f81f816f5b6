// Django renders a refused formset by index, though its ORDER fields still say how the person had arranged the rows.
import { isRevisit } from '../../element/revisit.js';
import { nameOfControl } from '../../form/binding/control.js';
import { namedIn, type PostedNames } from './posted-names.js';

type RenderedRow = [key: string, element: HTMLElement];

/** Puts the items that have these names in the order of the names, and leaves all others where they are. */
export function inOrderOf<T>(rankedNames: readonly string[], items: T[], nameOf: (item: T) => string): T[] {
  const ranks = new Map(rankedNames.map((name, rank) => [name, rank]));
  const isRanked = (item: T): boolean => ranks.has(nameOf(item));
  const own = items.filter(isRanked).sort((one, other) => ranks.get(nameOf(one))! - ranks.get(nameOf(other))!);
  return items.map((item) => (isRanked(item) ? own.shift()! : item));
}

function restoreEntryOrder(formData: FormData, rankedNames: string[]): void {
  const entries = inOrderOf(rankedNames, [...formData], ([name]) => name);
  for (const [name] of entries) formData.delete(name);
  for (const entry of entries) formData.append(...entry);
}

/**
 * Shows rows in the order of their places, with those that have none last, as the server will store them.
 * For as long as `isUntouched` says so, the form posts them in the order in which they were rendered.
 * If any has moved, it also gives their controls' names in that order.
 */
export function sortByPlace(
  names: PostedNames,
  rows: RenderedRow[],
  isUntouched: () => boolean,
): [sorted: RenderedRow[], rankedNames?: string[]] {
  const placeOf = ([key, element]: RenderedRow): number => {
    const [control] = names.fieldIn(element, key, names.convention.orderField);
    // Firefox restores the places that the list wrote, though the server may have stored the rows in that order since.
    if (isRevisit() && control?.localName === 'input') control.value = control.defaultValue;
    const place = parseFloat(control?.value);
    return Number.isNaN(place) ? Number.MAX_VALUE : place;
  };
  const places = new Map(rows.map((row) => [row, placeOf(row)]));
  const sorted = rows.toSorted((one, other) => places.get(one)! - places.get(other)!);
  if (sorted.every((row, index) => row === rows[index])) return [rows];

  const { form } = names;
  const rankedNames = namedIn(form)
    .filter((control) => names.keyOf(control))
    .map(nameOfControl);
  form.addEventListener('formdata', (event) => {
    if (isUntouched()) restoreEntryOrder((event as FormDataEvent).formData, rankedNames);
  });
  const slots = rows.map(([, element]) => element.parentNode!.insertBefore(new Text(), element));
  slots.forEach((slot, index) => slot.replaceWith(sorted[index][1]));
  return [sorted, rankedNames];
}
