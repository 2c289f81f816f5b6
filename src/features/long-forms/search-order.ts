// Where an element stands in a search for controls, which goes through slots and child components' shadow roots.
import { isElement } from '../../element/any-window.js';
import { isEntered } from '../../form/binding/control-search.js';
import type { Control } from '../../form/binding/control.js';
import type { FormScope } from '../../form/binding/form-scope.js';

export class SearchOrder {
  /** The elements that a whole search starts from, in turn. */
  readonly #roots: (Element | undefined)[];
  readonly #ownTree: Node;

  constructor({ element, form }: FormScope) {
    this.#roots = element.hasAttribute('for') ? [form, element] : [element];
    this.#ownTree = element.getRootNode();
  }

  /** The elements on the way to one, from the root down to itself. There are none if a search would not come by them. */
  wayTo(element: Element | undefined): Element[] {
    const way: Element[] = [];
    for (; element; element = this.#parentOf(element)) way.unshift(element);
    const root = this.#roots.find((each) => way.includes(each!));
    return root ? way.slice(way.indexOf(root)) : [];
  }

  /** Orders the ways to two different controls. One that only points at the form comes after those in it. */
  compare(first: Element[], second: Element[]): number {
    if (!first.length || !second.length) return second.length - first.length;
    const fork = first.findIndex((element, depth) => element !== second[depth]);
    const [one, other] = [first[fork], second[fork]];
    if (!one || !other) return first.length - second.length;
    if (!fork) return one === this.#roots[0] ? -1 : 1;
    // What a shadow root or a slot shows comes before the element's own children.
    if (one.parentNode !== other.parentNode) return one.parentNode === first[fork - 1] ? 1 : -1;
    return one.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
  }

  /** Puts a control into a list that is in order, no earlier than `from`. Gives its index. */
  insert(controls: Control[], control: Control, way: Element[], from: number): number {
    let to = controls.length;
    while (from < to) {
      const middle = (from + to) >> 1;
      if (this.compare(this.wayTo(controls[middle]), way) < 0) from = middle + 1;
      else to = middle;
    }
    controls.splice(from, 0, control);
    return from;
  }

  #parentOf({ assignedSlot, parentNode }: Element): Element | undefined {
    if (assignedSlot && (isEntered(parentNode as Element) || assignedSlot.getRootNode() === this.#ownTree)) {
      return assignedSlot;
    }
    if (isElement(parentNode)) return parentNode;
    const host = (parentNode as Partial<ShadowRoot> | null)?.host;
    return isElement(host) && isEntered(host) ? host : undefined;
  }
}
