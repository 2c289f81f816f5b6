import { lineage } from '../model/path.js';

export type Listener<Item> = (changed: ReadonlySet<Item>) => void;

/** Gathers changes, and calls each listener once for the batch. */
export class Notifier<Item extends { path: string }> {
  /** By the path that they follow. Those under `undefined` follow everything. */
  readonly #listeners = new Map<string | undefined, Set<Listener<Item>>>();
  #batch?: Set<Item>;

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
    for (const listener of due) {
      try {
        listener(changed);
      } catch (error) {
        console.error(error);
      }
    }
  }
}
