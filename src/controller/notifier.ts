import { lineage } from '../model/path.js';

export type Listener<Item> = (changed: ReadonlySet<Item>) => void;

/** How often in a row listeners may answer a batch with another change. More would freeze the page. */
const MOST_ROUNDS = 100;

/** Gathers changes, and calls each listener once for the batch. */
export class Notifier<Item extends { path: string }> {
  /** By the path that they follow. Those under `undefined` follow everything. */
  readonly #listeners = new Map<string | undefined, Set<Listener<Item>>>();
  #batch?: Set<Item>;
  /** How many batches in a row have had a listener that made another. */
  #rounds = 0;
  /** The listeners that have done so in those. */
  readonly #changers = new Set<Listener<Item>>();
  #changeCount = 0;

  subscribe(listener: Listener<Item>, path?: string): () => void {
    const listeners = this.#listeners.get(path) ?? new Set();
    this.#listeners.set(path, listeners.add(listener));
    return () => {
      listeners.delete(listener);
    };
  }

  /** Notes a change to a field, or to the form itself. */
  add(field?: Item): void {
    if (!this.#batch) queueMicrotask(() => this.#flush());
    this.#changeCount++;
    this.#batch ??= new Set();
    if (field) this.#batch.add(field);
  }

  /** Resolves with the next batch. */
  next(): Promise<void> {
    return new Promise((resolve) => {
      const unsubscribe = this.subscribe(() => {
        unsubscribe();
        resolve();
      });
    });
  }

  #flush(): void {
    const changed = this.#batch!;
    this.#batch = undefined;
    const due = new Set(this.#listeners.get(undefined));
    for (const field of changed) {
      for (const path of field.path ? lineage(field.path) : ['']) {
        this.#listeners.get(path)?.forEach((listener) => due.add(listener));
      }
    }
    if (this.#rounds === MOST_ROUNDS)
      console.error('Lumeo: a subscriber changes the form each time that it is called.');
    for (const listener of due) {
      if (this.#rounds < MOST_ROUNDS || !this.#changers.has(listener)) this.#call(listener, changed);
    }
    this.#rounds = this.#batch ? this.#rounds + 1 : 0;
    if (!this.#batch) this.#changers.clear();
  }

  #call(listener: Listener<Item>, changed: Set<Item>): void {
    const countBefore = this.#changeCount;
    try {
      listener(changed);
    } catch (error) {
      console.error(error);
    }
    if (this.#changeCount !== countBefore) this.#changers.add(listener);
  }
}
