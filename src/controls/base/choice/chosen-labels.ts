import type { OptionObjects } from '../value/option-objects.js';
import type { Choice } from './choices.js';

/** Remembers the labels of the chosen options, which may leave the list while they are still the value. */
export class ChosenLabels {
  readonly #findChoice: (value: string) => Choice | undefined;
  readonly #objects: OptionObjects;
  #labels = new Map<string, string | undefined>();

  constructor(findChoice: (value: string) => Choice | undefined, objects: OptionObjects) {
    this.#objects = objects;
    this.#findChoice = findChoice;
  }

  /** Gives the label of each value, and forgets all others. A value that never had an option labels itself. */
  update(values: string[]): string[] {
    const labels = values.map((value) => this.#findChoice(value)?.label ?? this.#labels.get(value));
    this.#labels = new Map(values.map((value, index) => [value, labels[index]]));
    return values.map((value) => this.get(value));
  }

  /** The label of one of the values that `update` was last given. */
  get(value: string): string {
    return this.#labels.get(value) ?? this.#objects.labelFor(value) ?? value;
  }
}
