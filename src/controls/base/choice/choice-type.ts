import { isRecord } from '../../../model/compare.js';
import { toTypedValue } from '../value/typed-value.js';

/** Remembers what type a model gave a choice that is no object, since options hold only text. */
export class ChoiceType {
  #type = 'string';
  #empty?: '' | null;

  /** Notes the type of a model's value, and how it writes "nothing". */
  note(model: unknown): void {
    const [sample] = [model].flat();
    if (sample != null && sample !== '' && !isRecord(sample)) this.#type = typeof sample;
    if (sample === '') this.#empty = '';
    else if (model === null || isRecord(sample) || this.#type !== 'string') this.#empty = null;
  }

  toModel(text: string | undefined, hasObjects: boolean): unknown {
    if (text) return toTypedValue(text, this.#type);
    if (this.#empty !== undefined) return this.#empty;
    return hasObjects ? null : '';
  }
}
