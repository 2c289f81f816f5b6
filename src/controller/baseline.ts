import { getAt, setAt, type Model } from '../model/access.js';
import { clone, isEqual } from '../model/compare.js';
import { lineage } from '../model/path.js';
import type { Field } from './field.js';

/** The innermost list row that contains a path. */
export const rowOf = (path: string): string | undefined => lineage(path).find((step) => step.endsWith(']'));

export const listOf = (row: string): string => row.slice(0, row.lastIndexOf('['));

/** The values that count as saved. Each is kept as its control gives it back, so `null` in a text box is `''`. */
export class Baseline {
  /** It also has the values that were out of the form. */
  readonly model: Model;
  /** The paths that were out of the form: their controls were disabled, gone or still to come. */
  readonly absent = new Set<string>();
  /** Unlike a path, a field stays with its value when its row moves. */
  readonly #byField = new WeakMap<Field, unknown>();

  constructor(model: Model) {
    this.model = clone(model);
  }

  /** Whether there is a place for this path: it is in no row, or in one that was saved. */
  hasRowFor(path: string): boolean {
    const row = rowOf(path);
    return !row || getAt(this.model, row) !== undefined;
  }

  wasAbsent(path: string): boolean {
    return this.absent.size > 0 && lineage(path).some((step) => this.absent.has(step));
  }

  /** Whether this is the value that the field had when it was saved. */
  holds(field: Field, value: unknown): boolean {
    return this.#byField.has(field) && isEqual(this.#byField.get(field), value);
  }

  set(field: Field, value: unknown): void {
    this.#byField.set(field, value);
    if (field.path) setAt(this.model, field.path, clone(value));
  }
}
