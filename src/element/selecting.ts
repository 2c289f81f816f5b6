// These know Lumeo's subclasses, and work on a form whose control named "matches" or "closest" hides its method.
import { withSubclasses } from './subclasses.js';

export function matches(element: Element, selector: string): boolean {
  return Element.prototype.matches.call(element, withSubclasses(selector));
}

export function closest<Found extends Element = Element>(element: Element, selector: string): Found | null {
  return Element.prototype.closest.call(element, withSubclasses(selector)) as Found | null;
}

export function selectAll<Found extends Element = Element>(tree: ParentNode, selector: string): Found[] {
  return [...tree.querySelectorAll<Found>(withSubclasses(selector))];
}
