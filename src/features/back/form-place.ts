import { compareLineages, lineageOf } from '../../element/lineage.js';
import type { FormScope } from '../../form/binding/form-scope.js';

/** Tells a form from the others in a way that outlasts a reload. Forms that are quite alike have the same place. */
export function placeOf({ element, form }: FormScope): string {
  const lineage = lineageOf(element);
  const id = lineage.map((each) => each.getAttribute('id')).findLast(Boolean);
  const containers = lineage.filter((each) => each.localName === 'dialog' || each.localName.includes('-'));
  // A query may hold a token that is new at each visit.
  const action = form?.getAttribute('action')?.split('?')[0];
  return [id, action, element.getAttribute('for'), ...containers.map(({ localName }) => localName)].join(' ');
}

/** Sorts forms as they stand on the page. */
export function comparePlaces(a: FormScope, b: FormScope): number {
  return compareLineages(lineageOf(a.element), lineageOf(b.element));
}
