import type { Choice } from './choices.js';

/** Remembers the labels of the chosen options, which may leave the list while they are still the value. */
export class ChosenLabels {
  readonly #findChoice: (value: string) => Choice | undefined;
  #labels = new Map<string, string>();

  constructor(findChoice: (value: string) => Choice | undefined) {
    this.#findChoice = findChoice;
  }

  /** Gives the label of each value, and forgets all others. A value that never had an option is its own label. */
  update(values: string[]): string[] {
    const labels = values.map((value) => this.#findChoice(value)?.label ?? this.#labels.get(value) ?? value);
    this.#labels = new Map(values.map((value, index) => [value, labels[index]]));
    return labels;
  }
}
