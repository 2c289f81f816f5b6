import { toTypedValue } from '../value/typed-value.js';

/** One value or a list, as the texts that options have. A missing value is the text `''`. */
export function toTexts(value: unknown): string[] {
  return [value ?? ''].flat().map(String);
}

/** Remembers what type a model gave a choice, since options hold only text. */
export class ChoiceType {
  #type = 'string';
  #empty: '' | null = '';

  /** Gives the texts of a model's value, and notes its type and how it writes "nothing". */
  fromModel(model: unknown): string[] {
    const [sample] = [model].flat();
    if (sample != null && sample !== '') this.#type = typeof sample;
    if (sample === '') this.#empty = '';
    else if (model === null || this.#type !== 'string') this.#empty = null;
    return toTexts(model);
  }

  toModel(text: string | undefined): unknown {
    return text ? toTypedValue(text, this.#type) : this.#empty;
  }
}
