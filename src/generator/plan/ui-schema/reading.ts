import { DEPTH_LIMIT, TOO_DEEP } from '../../../validation/json-schema/schema-limits.js';

/** A few objects that each hold the next one twice would take for ever to read. */
const PART_LIMIT = 50_000;

/** One pass over a UI schema: its limits, and its notes for the author. */
export class Reading {
  readonly notes = new Set<string>();
  readonly #subjects = new Set<string>();
  readonly #ancestors = new Set<object>();
  #partCount = 0;

  /** Reads a part that may have parts of its own. Throws past a limit. */
  within<Result>(part: object, pointer: string, read: () => Result): Result {
    const place = `The UI schema at ${pointer}`;
    if (this.#ancestors.has(part)) throw new Error(`${place} contains itself.`);
    if (this.#ancestors.size > DEPTH_LIMIT) throw new Error(`${place} is ${TOO_DEEP}`);
    this.#partCount++;
    if (this.#partCount > PART_LIMIT) throw new Error(`${place} is past the limit of ${PART_LIMIT} parts.`);
    this.#ancestors.add(part);
    const result = read();
    this.#ancestors.delete(part);
    return result;
  }

  /** Names only the first place of each problem, as a UI schema tends to repeat a setting for every field. */
  note(name: string, pointer: string, problem = 'has no effect'): void {
    const subject = `${name} ${problem}`;
    if (this.#subjects.has(subject)) return;
    this.#subjects.add(subject);
    this.notes.add(`"${name}" at ${pointer} of the UI schema ${problem}.`);
  }

  noteWrongType(name: string, pointer: string, expected: string): void {
    this.note(name, pointer, `has no effect, as it is not ${expected}`);
  }
}
