import type { ChildChoices } from '../base/choice/child-choices.js';

/** Knows which values the person chose. Unlike one that a script gave, such a value is not sent once its option is gone. */
export class OwnChoices {
  readonly #choices: ChildChoices;
  /** For each value, whether its option has been seen. After Back, it may have yet to arrive. */
  readonly #hadOption = new Map<string, boolean>();

  constructor(choices: ChildChoices) {
    this.#choices = choices;
  }

  /** Those whose options have left the list. */
  get gone(): string[] {
    return [...this.#hadOption].filter(([value, had]) => had && !this.#choices.find(value)).map(([value]) => value);
  }

  add(values: string[]): void {
    for (const value of values) if (value) this.#hadOption.set(value, !!this.#choices.find(value));
  }

  /** Forgets what is no longer chosen. A value that a framework writes back stays the person's. */
  follow(chosen: string[]): void {
    const kept = new Set(chosen);
    for (const value of this.#hadOption.keys()) {
      if (!kept.has(value)) this.#hadOption.delete(value);
      else if (this.#choices.find(value)) this.#hadOption.set(value, true);
    }
  }

  clear(): void {
    this.#hadOption.clear();
  }
}
