import { toTypedValue } from '../value/typed-value.js';

/** Options hold only text. This remembers the order and the types that a model gave a group's values. */
export class ModelTypes {
  #given: unknown[] = [];
  #type?: string;

  toTexts(model: unknown): string[] {
    this.#given = [model].flat().filter((item) => item != null);
    if (this.#given.length) this.#type = typeof this.#given[0];
    return this.#given.map(String);
  }

  toModel(texts: string[]): unknown[] {
    const given = this.#given;
    const isAsGiven = given.length === texts.length && given.every((item) => texts.includes(`${item}`));
    return isAsGiven ? [...given] : texts.map((text) => toTypedValue(text, this.#type));
  }
}
