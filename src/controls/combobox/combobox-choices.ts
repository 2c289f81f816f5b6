import type { Model } from '../../model/access.js';
import { ChildChoices } from '../base/choice/child-choices.js';
import type { ListNotice } from '../base/choice/choice-list.js';
import { findChoice, foldedLabel, type Choice } from '../base/choice/choices.js';
import type { ControlHost } from '../base/control-host.js';
import { fold } from '../base/text/fold.js';
import { OptionLoader, type LoadOptions } from './option-loader.js';

type ComboboxHost = ControlHost & {
  readonly freeText: boolean;
  readonly loading: boolean;
  readonly loadOptions?: LoadOptions;
};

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

  /** Gives a restored value its label back, if its option had been loaded and is gone. */
  restore(value: string, label: string, object?: Model): void {
    this.loader.choices = this.find(value) ? undefined : [{ value, label, object }];
  }

  /** The options that have every typed word in their label. Those from `loadOptions` are narrowed already. */
  listFor(typed = ''): Choice[] {
    const words = this.#host.loadOptions ? [] : fold(typed).split(' ').filter(Boolean);
    return this.all.filter((choice) => !choice.hidden && words.every((word) => foldedLabel(choice).includes(word)));
  }

  /** The one option whose label is the text. Free text must match to the letter, or "Jose" would become "José". */
  match(text: string): Choice | undefined {
    const folded = fold(text);
    const alike = this.all.filter((choice) => !choice.disabled && !choice.hidden && foldedLabel(choice) === folded);
    const exact = alike.filter(({ label }) => label === text);
    const matches = exact.length || this.#host.freeText ? exact : alike;
    return matches.length === 1 ? matches[0] : undefined;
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
    const bestRow = listed.findIndex((choice) => foldedLabel(choice).startsWith(text));
    return Math.max(0, bestRow);
  }
}
