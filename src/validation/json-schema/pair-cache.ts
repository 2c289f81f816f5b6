import type { Schema } from './schema.js';

/** Remembers what was made from two schemas, so that the same two always give the same object. */
export class PairCache {
  readonly #results = new WeakMap<Schema, WeakMap<Schema, Schema>>();

  get(first: Schema, second: Schema, make: () => Schema): Schema {
    const bySecond = this.#results.get(first) ?? new WeakMap<Schema, Schema>();
    if (!bySecond.has(second)) {
      bySecond.set(second, make());
      this.#results.set(first, bySecond);
    }
    return bySecond.get(second)!;
  }
}
