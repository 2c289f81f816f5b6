import { isRecord } from '../../../model/compare.js';
import type { OptionObjects } from '../value/option-objects.js';
import { toTypedValue } from '../value/typed-value.js';

/** A group holds only keys. This remembers the order and the types that a model gave its values. */
export class ModelTypes {
  readonly #objects: OptionObjects;
  #given: unknown[] = [];
  #givenKeys: string[] = [];
  #type?: string;

  constructor(objects: OptionObjects) {
    this.#objects = objects;
  }

  toKeys(model: unknown): string[] {
    this.#given = [model].flat().filter((item) => item != null);
    if (this.#given.length) this.#type = typeof this.#given[0];
    this.#givenKeys = this.#objects.toKeys(this.#given);
    return [...this.#givenKeys];
  }

  /** As `OptionObjects.rekey`. */
  rekey(held: string[] | undefined): string[] | undefined {
    return this.#objects.rekey(held) && this.toKeys(this.#given);
  }

  toModel(keys: string[]): unknown[] {
    const givenKeys = this.#givenKeys;
    const isAsGiven = givenKeys.length === keys.length && givenKeys.every((key) => keys.includes(key));
    if (!isAsGiven) return keys.map((key) => this.#objects.objectFor(key) ?? toTypedValue(key, this.#type));
    return this.#given.map((item, index) =>
      isRecord(item) ? item : (this.#objects.objectFor(givenKeys[index]) ?? item),
    );
  }
}
