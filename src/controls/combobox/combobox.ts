import type { PropertyDeclarations } from '@lit/reactive-element';
import { pendingWork } from '../../element/control-protocol.js';
import { setState } from '../../element/create.js';
import { sayForm } from '../../messages/sections/form.js';
import { sayPicker } from '../../messages/sections/pickers.js';
import { PendingWork } from '../base/pending-work.js';
import { fold } from '../base/text/fold.js';
import { TextEntry } from '../base/text/text-entry.js';
import { ChoiceControl } from '../base/choice/choice-list.js';
import { findChoice, foldedLabel, type Choice } from '../base/choice/choices.js';
import { OptionLoader, type LoadOptions } from './option-loader.js';

const DEBOUNCE_MS = 200;

/**
 * A text box that narrows a list as one types. Its options are its `<lumeo-select-item>` or `<option>` descendants, or
 * come from `loadOptions`.
 *
 * @tag lumeo-combobox
 * @csspart base - The box.
 * @csspart control - The native input.
 * @csspart icon - The arrow.
 * @csspart popup - The popup.
 * @csspart listbox - The scrolling list.
 * @csspart group - A group of options.
 * @csspart group-label - Its heading.
 * @csspart option - An option.
 * @csspart selected - The option that is chosen.
 * @csspart active - The highlighted option.
 * @csspart notice - The text of a list that is empty, is loading or could not be loaded.
 * @cssstate open - The list is showing.
 * @cssstate loading - Options are on their way.
 * @cssstate invalid - Shown as invalid, by its own `invalid` or by its field.
 * @fires {Event} input - On each edit of the text, and when an option is picked.
 * @fires {Event} change - When an edit is committed.
 */
export class LumeoCombobox extends ChoiceControl {
  static override properties: PropertyDeclarations = {
    freeText: { type: Boolean, attribute: 'free-text', reflect: true },
    loading: { type: Boolean, reflect: true },
    debounceMs: { type: Number, attribute: 'debounce-ms', reflect: true },
    loadOptions: { attribute: false },
  };

  /** Takes text that is no option's label as the value. */
  declare freeText: boolean;
  /** Says that options are on their way, for a page that adds them as children. */
  declare loading: boolean;
  /** How long typing must pause before `loadOptions` is called. Unset, it is 200. */
  declare debounceMs: number;
  /** Gives the options for the typed text, which are listed as they come. */
  declare loadOptions?: LoadOptions;

  readonly #loader = new OptionLoader();
  readonly #work = new PendingWork();
  readonly #entry = new TextEntry(
    this,
    () => this.#typed(),
    () => this.#committed(),
  );
  protected readonly control: HTMLInputElement = this.#entry.input;

  /** It counts as a text field when Enter is pressed in a form with no button. */
  get type(): 'text' {
    return 'text';
  }

  /** The text in the box. */
  get text(): string {
    return this.control.value;
  }

  override get value(): string {
    return super.value;
  }

  override set value(value: string | number | null | undefined) {
    // A framework echoes the value after each key, and half a label has the value ''.
    const isEcho = `${value ?? ''}` === this.value && this.matches(':focus-within');
    if (!isEcho || this.#entry.typed === undefined) super.value = value;
  }

  /** @internal Typed text may turn out to be the label of an option that is on its way. */
  get [pendingWork](): Promise<void> | undefined {
    return this.#work.promise;
  }

  protected override restore(state: string): void {
    const saved = new URLSearchParams(state);
    const [value, text] = [saved.get('value'), saved.get('text')];
    if (value && text) this.#loader.choices = this.choiceFor(value) ? undefined : [{ value, label: text }];
    this.give([value ?? state]);
    if (!value && text) this.#entry.typed = text;
    this.refresh();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#loader.stop();
    this.#work.set(false);
  }

  protected override get choices(): Choice[] {
    return (this.loadOptions && this.#loader.choices) || super.choices;
  }

  protected override choiceFor(value: string): Choice | undefined {
    // A child can label the starting value, whatever has been loaded since.
    return findChoice(this.#loader.choices ?? [], value) ?? findChoice(super.choices, value);
  }

  protected override get chosen(): string[] {
    const { typed } = this.#entry;
    if (typed === undefined) return super.chosen;
    return [this.#match(typed)?.value ?? (this.freeText ? typed : '')];
  }

  protected override get listed(): Choice[] {
    const words = fold((!this.loadOptions && this.#entry.typed) || '').split(' ');
    return super.listed.filter((choice) => words.every((word) => !word || foldedLabel(choice).includes(word)));
  }

  protected override get notice(): 'optionsLoading' | 'optionsFailed' | undefined {
    return this.loading ? 'optionsLoading' : this.#loader.state;
  }

  protected override give(values: string[] | undefined): void {
    this.#entry.discard();
    super.give(values);
  }

  protected sync(): void {
    const { value, locale, control } = this;
    const { typed } = this.#entry;
    this.#entry.show(typed ?? (value && this.labelsOf([value])[0]), this.placeholder);
    control.ariaAutoComplete = 'list';
    const isEdited = this.given || typed !== undefined;
    this.send(value, isEdited ? `${new URLSearchParams({ value, text: this.text })}` : undefined);

    const badInput = !value && !!typed?.trim() && !this.#match(typed);
    const valueMissing = this.required && !value;
    const params = { label: this.spokenName };
    this.setValidity(
      { badInput, valueMissing },
      badInput ? sayPicker('notAnOption', locale, params) : valueMissing ? sayForm('required', locale, params) : '',
    );
    const isLoading = this.notice === 'optionsLoading';
    setState(this.internals, 'loading', isLoading);
    this.#work.set(isLoading && !!typed?.trim());
  }

  /** Free text is never completed unasked, and neither is text from options that are out of date. */
  protected startRow(choices: readonly Choice[]): number {
    const { value } = this;
    const text = fold(this.#entry.typed ?? '');
    if (text && (this.freeText || this.#loader.state)) return -1;
    const chosen = value ? choices.findIndex((choice) => choice.value === value) : -1;
    if (chosen >= 0 || !text) return chosen;
    // Loaded options are ranked already.
    const best = this.loadOptions ? 0 : choices.findIndex((choice) => foldedLabel(choice).startsWith(text));
    return Math.max(0, best);
  }

  protected override openPopup(): void {
    this.#load(0);
    super.openPopup();
  }

  protected pick({ value }: Choice): void {
    const isEdit = this.#entry.typed !== undefined || value !== this.value;
    this.#loader.stop();
    this.closePopup();
    this.give([value]);
    if (!isEdit) return;
    this.emit('input');
    this.emit('change');
  }

  protected keyPressed({ key, altKey }: KeyboardEvent): boolean | void {
    const { list } = this;
    const isArrow = key === 'ArrowDown' || key === 'ArrowUp';
    if (!list) {
      if (!isArrow) return;
      this.showPicker();
      return altKey || !!this.list!.active || this.list!.steer(key);
    }
    if (key !== 'Enter' && key !== 'Tab' && !(altKey && isArrow)) return list.steer(key);
    const picked = (key === 'Enter' || list.isSteered) && list.active;
    if (picked) this.pick(picked);
    // Enter waits for options that are on their way.
    else if (key === 'Enter' && this.notice === 'optionsLoading' && !this.freeText) return true;
    else this.closePopup();
    return isArrow || (key === 'Enter' && !!picked);
  }

  /** The one option whose label is the text. Free text must match to the letter, or "Jose" would become "José". */
  #match(text: string): Choice | undefined {
    const folded = fold(text);
    const alike = this.choices.filter((each) => !each.disabled && !each.hidden && foldedLabel(each) === folded);
    const exact = alike.filter(({ label }) => label === text);
    const matches = exact.length || this.freeText ? exact : alike;
    return matches.length === 1 ? matches[0] : undefined;
  }

  #typed(): void {
    // Autofill types without focus, and wants no list.
    if (this.matches(':focus-within')) this.showPicker();
    this.#load(this.debounceMs < 0 ? DEBOUNCE_MS : this.debounceMs);
    this.list?.show([]);
    this.refresh();
  }

  #committed(): void {
    if (this.#match(this.text)) this.give(this.chosen);
    this.emit('change');
  }

  #load(delayMs: number): void {
    if (!this.loadOptions) return;
    let before = this.value;
    const load: LoadOptions = async (query, context) => {
      try {
        return await this.loadOptions!(query, context);
      } finally {
        before = this.value;
      }
    };
    const showResult = (): void => {
      this.refresh();
      // The typed text may turn out to be a label.
      if (this.value === before) return;
      this.emit('input');
      if (!this.matches(':focus-within')) this.#committed();
    };
    this.#loader.start(load, this.#entry.typed?.trim() ?? '', delayMs, () => this.#work.finish(showResult));
    this.refresh();
  }
}
