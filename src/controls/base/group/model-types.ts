/** The values chosen in a group, remembered with the order and the types that a model gave them. */
export class Choices {
  /** Nothing, while the group follows its default. */
  texts?: string[];
  /** Values that were set by script, and that no option has had yet. */
  readonly waiting = new Set<string>();
  #given: unknown[] = [];
  #type?: string;

  assign(value: unknown): void {
    this.#given = [value ?? []].flat().filter((item) => item != null);
    if (this.#given.length) this.#type = typeof this.#given[0];
    this.choose(this.#given.map(String));
    for (const text of this.texts!) if (text) this.waiting.add(text);
  }

  choose(texts?: string[]): void {
    this.texts = texts;
    this.waiting.clear();
  }

  toModel(texts: string[]): unknown[] {
    const given = this.#given;
    if (given.length === texts.length && given.every((item) => texts.includes(`${item}`))) return [...given];
    return texts.map((text) => {
      const typed = this.#type === 'number' ? +text : this.#type === 'boolean' ? text === 'true' : text;
      return `${typed}` === text ? typed : text;
    });
  }
}
