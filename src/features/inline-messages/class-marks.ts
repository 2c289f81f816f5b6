import type { Mark } from './look.js';

interface Holding {
  owners: Set<object>;
  /** What goes when the last owner lets go. */
  removable: string[];
}

const namesIn = (classes: string): string[] => classes.match(/\S+/g) ?? [];

export function hasClasses(element: Element, classes: string): boolean {
  const names = namesIn(classes);
  return names.length > 0 && names.every((name) => element.classList.contains(name));
}

export function removeClasses(element: Element, names: string[]): void {
  if (!names.some((name) => element.classList.contains(name))) return;
  element.classList.remove(...names);
  if (!element.classList.length) element.removeAttribute('class');
}

/** The classes that errors put on the page. Several may ask for one, as a date's three boxes do for their group's. */
export class ClassMarks {
  readonly #holdings = new WeakMap<Element, Map<string, Holding>>();
  readonly #byOwner = new WeakMap<object, Mark[]>();

  /** Replaces the marks of one owner. */
  set(owner: object, marks: Mark[]): void {
    const before = this.#byOwner.get(owner) ?? [];
    this.#byOwner.set(owner, marks);
    for (const mark of marks) this.#hold(owner, mark);
    const stays = ([element, classes]: Mark): boolean =>
      marks.some((mark) => mark[0] === element && mark[1] === classes);
    for (const mark of before) if (!stays(mark)) this.#release(owner, mark);
  }

  /** Takes off marks that a server or a snapshot has left, unless an error holds them now. */
  wipe(marks: Mark[]): void {
    for (const [element, classes] of marks) {
      const isHeld = this.#holdings.get(element)?.has(classes);
      if (!isHeld && hasClasses(element, classes)) removeClasses(element, namesIn(classes));
    }
  }

  #hold(owner: object, [element, classes]: Mark): void {
    const holdings = this.#holdings.get(element) ?? new Map<string, Holding>();
    const names = namesIn(classes);
    // An element with all of them was marked by the server. One with only some has those as a part of its usual look.
    const removable = hasClasses(element, classes) ? names : names.filter((name) => !element.classList.contains(name));
    const holding = holdings.get(classes) ?? { owners: new Set(), removable };
    this.#holdings.set(element, holdings.set(classes, holding));
    holding.owners.add(owner);
    if (names.length && !hasClasses(element, classes)) element.classList.add(...names);
  }

  #release(owner: object, [element, classes]: Mark): void {
    const holdings = this.#holdings.get(element)!;
    const holding = holdings.get(classes);
    if (!holding?.owners.delete(owner) || holding.owners.size) return;
    holdings.delete(classes);
    removeClasses(element, holding.removable);
  }
}
