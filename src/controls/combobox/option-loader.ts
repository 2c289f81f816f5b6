import type { ListNotice } from '../base/choice/choice-list.js';
import { toChoice, type Choice, type OptionData } from '../base/choice/choices.js';

/** Gives the options for what has been typed. The signal aborts when the answer is no longer wanted. */
export type LoadOptions = (
  query: string,
  context: { signal: AbortSignal },
) => Promise<readonly (string | OptionData)[]> | readonly (string | OptionData)[];

/** Asks for options, and heeds only the answer to the latest question. */
export class OptionLoader {
  choices?: Choice[];
  state?: ListNotice;

  readonly #host: Element;
  #run?: AbortController;

  constructor(host: Element) {
    this.#host = host;
  }

  start(load: LoadOptions, query: string, delayMs: number, onSettled: () => void): void {
    this.stop();
    this.#run = new AbortController();
    const { signal } = this.#run;
    this.state = 'optionsLoading';
    setTimeout(async () => {
      if (signal.aborted) return;
      let choices: Choice[] | undefined;
      try {
        choices = (await load(query, { signal })).map((option) => toChoice(option, this.#host));
      } catch (error) {
        if (!signal.aborted) console.warn('<lumeo-combobox>: loadOptions failed, or gave no array.', error);
      }
      if (signal.aborted) return;
      this.#run = undefined;
      this.choices = choices ?? [];
      this.state = choices ? undefined : 'optionsFailed';
      onSettled();
    }, delayMs);
  }

  stop(): void {
    this.#run?.abort();
    this.state = undefined;
  }
}
