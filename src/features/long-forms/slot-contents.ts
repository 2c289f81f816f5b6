import { selectAll } from '../../element/selecting.js';
import type { ChangedElements } from '../../form/binding/search-hooks.js';

/** Remembers what each slot shows, as `slotchange` does not say what has come or gone. */
export class SlotContents {
  readonly #shown = new WeakMap<Element, Element[]>();

  remember(elements: Iterable<Element>): void {
    for (const slot of elements) {
      if (slot.localName === 'slot') this.#shown.set(slot, (slot as HTMLSlotElement).assignedElements());
    }
  }

  rememberAllIn(trees: Iterable<ParentNode>): void {
    for (const tree of trees) this.remember(selectAll(tree, 'slot'));
  }

  /** Puts in place of each slot that has not moved the elements that it has gained, lost or shows in another order. */
  narrow(changed: ChangedElements): void {
    for (const [slot, parent] of [...changed]) {
      const before = this.#shown.get(slot);
      if (!before || parent) continue;
      this.remember([slot]);
      const now = this.#shown.get(slot)!;
      const [wereShown, areShown] = [new Set(before), new Set(now)];
      // An element that is known to have moved is searched anyway, and says nothing of the others' order.
      const isSettled = (each: Element): boolean => wereShown.has(each) && areShown.has(each) && !changed.has(each);
      const settledBefore = before.filter(isSettled);
      const reordered = now.filter(isSettled).filter((each, index) => each !== settledBefore[index]);
      changed.delete(slot);
      for (const each of [...before, ...now]) if (!isSettled(each) && !changed.has(each)) changed.set(each, slot);
      for (const each of reordered) changed.set(each, slot);
    }
  }
}
