import { languageOf } from '../../element/language.js';
import { intlLocales } from '../../messages/language-tag.js';
import { ChildChoices } from '../base/choice/child-choices.js';
import type { ListNotice } from '../base/choice/choice-list.js';
import { findChoice, findFilled, type Choice } from '../base/choice/choices.js';
import { isSame, searchChoices, startsWith } from '../base/choice/search-choices.js';
import type { ControlHost } from '../base/control-host.js';
import { fold } from '../base/text/fold.js';
import type { ComboboxItem } from './combobox-item.js';
import { OptionLoader, type LoadOptions } from './option-loader.js';

type ComboboxHost = ControlHost & {
  readonly freeText: boolean;
  readonly loading: boolean;
  readonly loadOptions?: LoadOptions;
};

/** Also the commas of Arabic, Chinese and Japanese. */
export const COMMA = /[,،，、]/;
/** Longer text is a slip of the clipboard, and could make thousands of chips. */
export const LONGEST_TEXT = 5000;

const hasEveryWord = (label: string, text: string): boolean => text.split(' ').every((word) => label.includes(word));

/** The options of a combobox, from its children or from `loadOptions`, and which of them fit typed text. */
export class ComboboxChoices {
  readonly loader: OptionLoader;
  readonly children: ChildChoices;
  readonly #host: ComboboxHost;

  constructor(host: ComboboxHost) {
    this.#host = host;
    this.loader = new OptionLoader(host);
    this.children = new ChildChoices(host);
  }

  get all(): Choice[] {
    return (this.#host.loadOptions && this.loader.choices) || this.children.all;
  }

  get notice(): ListNotice | undefined {
    return this.#host.loading ? 'optionsLoading' : this.loader.state;
  }

  get isLoading(): boolean {
    return this.notice === 'optionsLoading';
  }

  /** A child can label the starting value, whatever has been loaded since. */
  find(value: string): Choice | undefined {
    return findChoice(this.loader.choices ?? [], value) ?? this.children.find(value);
  }

  /** Gives restored values their labels back, if their options had been loaded and are gone. */
  restore(choices: Choice[]): void {
    const missing = choices.filter(({ value }) => !this.children.find(value));
    this.loader.choices = missing.length ? missing : undefined;
  }

  /** The options that have every typed word in their label. Those from `loadOptions` are narrowed already. */
  listFor(typed = ''): Choice[] {
    const shown = this.all.filter(({ hidden }) => !hidden);
    return this.#host.loadOptions || !typed ? shown : searchChoices(shown, typed, languageOf(this.#host), hasEveryWord);
  }

  /** The one option whose label is the text. Free text must match to the letter, or "Jose" would become "José". */
  match(text: string): Choice | undefined {
    const offered = this.all.filter(({ disabled, hidden }) => !disabled && !hidden);
    const language = languageOf(this.#host);
    const alike = searchChoices(offered, text, language, isSame);
    const exact = alike.filter(({ label }) => label === text);
    const inAnyCase = alike.filter(
      ({ label }) => !label.localeCompare(text, intlLocales(language), { sensitivity: 'accent' }),
    );
    const matches = this.#host.freeText ? exact : [exact, inAnyCase, alike].find(({ length }) => length);
    return matches?.length === 1 ? matches[0] : undefined;
  }

  /** The text to show for what autofill has written. */
  labelForFilled(text: string): string {
    return !text || this.match(text) ? text : (findFilled(this.all, text)?.label ?? text);
  }

  /** The value that typed text stands for, if any. */
  read(text: string): ComboboxItem | undefined {
    const match = this.match(text);
    if (match) return { value: match.value, object: match.object };
    return this.#host.freeText ? { value: text, isFreeText: true } : undefined;
  }

  /** The same with `multiple`, where commas part free text. Gives nothing for text that cannot be read. */
  readSeveral(text: string): ComboboxItem[] | undefined {
    if (text.length > LONGEST_TEXT) return undefined;
    const parts = this.#host.freeText && !this.match(text.trim()) ? text.split(COMMA) : [text];
    const items = parts.flatMap((part) => (part.trim() ? [this.read(part.trim())] : []));
    // Free text that is the value of a disabled option would be sent as that option.
    const isAllowed = (item?: ComboboxItem): item is ComboboxItem => !!item && !this.find(item.value)?.disabled;
    return items.every(isAllowed) ? items : undefined;
  }

  /** The row that Enter would take, or -1. */
  startRow(listed: readonly Choice[], value: string, typed = ''): number {
    const text = fold(typed);
    // Free text is never completed unasked, and neither is text from options that are out of date.
    if (text && (this.#host.freeText || this.loader.state)) return -1;
    const chosenRow = value ? listed.findIndex((choice) => choice.value === value) : -1;
    if (chosenRow >= 0 || !text) return chosenRow;
    // Loaded options are ranked already.
    if (this.#host.loadOptions) return 0;
    const best = this.match(typed) ?? searchChoices(listed, typed, languageOf(this.#host), startsWith)[0];
    return Math.max(0, listed.indexOf(best));
  }
}
