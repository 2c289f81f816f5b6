import type { FormScope } from '../../form/binding/form-scope.js';

/** An element and all that is around it, from the outside in, through shadow roots. */
function lineageOf(element: Element): Element[] {
  const parent = element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return parent instanceof Element ? [...lineageOf(parent), element] : [element];
}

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
  const [first, second] = [a, b].map(({ element }) => lineageOf(element));
  const fork = first.findIndex((each, depth) => each !== second[depth]);
  if (fork < 0 || !second[fork]) return first.length - second.length;
  return first[fork].compareDocumentPosition(second[fork]) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}
