import type { UiHint } from './ui-schema.js';

/** The hint for one value, and the hints for the values in it. */
export class HintTree {
  hint?: UiHint;
  readonly properties = new Map<string, HintTree>();
  tupleItems: (HintTree | undefined)[] = [];
  otherItems?: HintTree;

  add(hint: UiHint): void {
    if (Object.keys(hint).length) this.hint = { ...this.hint, ...hint };
  }

  ensureProperty(key: string): HintTree {
    const tree = this.properties.get(key) ?? new HintTree();
    this.properties.set(key, tree);
    return tree;
  }

  hintAt([key, ...rest]: readonly (string | number)[]): UiHint | undefined {
    return key === undefined ? this.hint : this.#childAt(key)?.hintAt(rest);
  }

  #childAt(key: string | number): HintTree | undefined {
    if (typeof key === 'string') return this.properties.get(key);
    return key < this.tupleItems.length ? this.tupleItems[key] : this.otherItems;
  }
}
