/** Remembers what type a model gave a choice, since options hold only text. */
export class ChoiceType {
  #type = 'string';
  #empty: '' | null = '';

  learn(value: unknown): void {
    const sample = [value].flat()[0];
    if (sample != null && sample !== '') this.#type = typeof sample;
    if (sample === '') this.#empty = '';
    else if (value === null || this.#type !== 'string') this.#empty = null;
  }

  /** Text that would not survive the trip, such as `007` among numbers, stays text. */
  restore(text = ''): unknown {
    if (!text) return this.#empty;
    if (this.#type === 'number' && `${+text}` === text) return +text;
    return this.#type === 'boolean' && /^(true|false)$/.test(text) ? text === 'true' : text;
  }
}
