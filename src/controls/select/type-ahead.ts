import type { Choice } from '../base/choice/choices.js';
import { searchChoices, startsWith } from '../base/choice/search-choices.js';

/** After this long, a key starts a new search. */
const PAUSE_MS = 1000;

/** Finds an option from the first letters of its label. */
export class TypeAhead {
  #text = '';
  #lastKeyAt = -Infinity;

  /** While it is, a space is part of the search. */
  isUnderWay({ timeStamp }: Event): boolean {
    return timeStamp - this.#lastKeyAt < PAUSE_MS;
  }

  stop(): void {
    this.#lastKeyAt = -Infinity;
  }

  /** The index of the option that the keys so far lead to, or -1. One letter, again and again, goes round its options. */
  find(event: KeyboardEvent, choices: readonly Choice[], current: number, locale: string): number {
    this.#text = (this.isUnderWay(event) ? this.#text : '') + event.key;
    this.#lastKeyAt = event.timeStamp;
    const enabled = choices.filter(({ disabled }) => !disabled);
    const search = (text: string, from: number): number => {
      const found = new Set(searchChoices(enabled, text, locale, startsWith));
      const matches = (choice: Choice): boolean => found.has(choice);
      const later = choices.findIndex((choice, index) => index >= from && matches(choice));
      return later < 0 ? choices.findIndex(matches) : later;
    };
    const wholeMatch = this.#text.length > 1 ? search(this.#text, current) : -1;
    const isOneLetterRepeated = /^(.)\1*$/i.test(this.#text);
    return wholeMatch < 0 && isOneLetterRepeated ? search(event.key, current + 1) : wholeMatch;
  }
}
