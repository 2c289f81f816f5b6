import { isElement } from './any-window.js';

/** An element and those around it, across shadow roots, outermost first. */
export function lineageOf(element: Element): Element[] {
  const parent = element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return isElement(parent) ? [...lineageOf(parent), element] : [element];
}

/** Negative if the first lineage's element comes before the second's on the page. */
export function compareLineages(first: Element[], second: Element[]): number {
  const fork = first.findIndex((element, depth) => element !== second[depth]);
  if (fork < 0 || !second[fork]) return first.length - second.length;
  return first[fork].compareDocumentPosition(second[fork]) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}
