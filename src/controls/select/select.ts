import type { PropertyDeclarations } from '@lit/reactive-element';
import { create, setAttribute, setText } from '../../element/create.js';
import { sayForm } from '../../messages/sections/form.js';
import { readValues, writeValues } from '../base/value/saved-values.js';
import { ChoiceControl } from '../base/choice/choice-list.js';
import type { Choice } from '../base/choice/choices.js';
import { TypeAhead } from './type-ahead.js';

/**
 * A list to choose from that does what `<select>` does. Its options are its `<lumeo-select-item>` or `<option>`
 * descendants, which may stand in an `<optgroup>`.
 *
 * @tag lumeo-select
 * @csspart base - The box.
 * @csspart control - What takes focus.
 * @csspart value - The chosen labels.
 * @csspart placeholder - The text in their place.
 * @csspart icon - The arrow.
 * @csspart popup - The popup.
 * @csspart listbox - The scrolling list.
 * @csspart group - A group of options.
 * @csspart group-label - Its heading.
 * @csspart option - An option.
 * @csspart selected - An option that is chosen.
 * @csspart active - The highlighted option.
 * @csspart notice - The text of a list with no options.
 * @cssstate open - The list is showing.
 * @cssstate invalid - Shown as invalid, by its own `invalid` or by its field.
 * @fires {Event} input - When the user changes the choice.
 * @fires {Event} change - After `input`.
 */
export class LumeoSelect extends ChoiceControl {
  static override properties: PropertyDeclarations = {
    multiple: { type: Boolean, reflect: true },
    values: { attribute: false, noAccessor: true },
    selectedIndex: { attribute: false, noAccessor: true },
  };

  /** Lets several options be chosen. */
  declare multiple: boolean;

  readonly #text = create('span');
  readonly #typeAhead = new TypeAhead();
  protected readonly control: HTMLElement = create('div', { part: 'control' }, this.#text);

  constructor() {
    super();
    // A label's click, and click(), land on the element itself.
    this.addEventListener('click', (event) => event.isTrusted && event.composedPath()[0] === this && this.focus());
  }

  /** As on `<select>`. */
  get type(): 'select-one' | 'select-multiple' {
    return this.multiple ? 'select-multiple' : 'select-one';
  }

  /** Every chosen value. */
  get values(): string[] {
    return this.chosen;
  }

  set values(values: readonly (string | number)[] | null | undefined) {
    this.give([values ?? []].flat().map(String));
  }

  /** The option elements. */
  get options(): HTMLElement[] {
    return this.choices.map(({ element }) => element!);
  }

  /** The option elements that are chosen. */
  get selectedOptions(): HTMLElement[] {
    return this.chosen.flatMap((value) => this.choiceFor(value)?.element ?? []);
  }

  /** The place of the first chosen option in `options`, or -1. */
  get selectedIndex(): number {
    return this.options.indexOf(this.selectedOptions[0]);
  }

  set selectedIndex(index: number) {
    this.values = this.choices[index] ? [this.choices[index].value] : [];
  }

  protected override restore(state: string): void {
    this.values = readValues(state);
  }

  protected override get takesMany(): boolean {
    return this.multiple;
  }

  protected override get defaults(): string[] {
    const values = super.defaults;
    if (values.length || this.multiple || this.hasAttribute('placeholder')) return values;
    const first = this.choices.find(({ disabled }) => !disabled);
    return first ? [first.value] : [];
  }

  protected sync(): void {
    const { chosen, control, multiple, name, locale } = this;
    // As in HTML, a disabled option is not sent.
    const sent = chosen.filter((value) => !this.choiceFor(value)?.disabled);
    const entries = new FormData();
    if (name) for (const value of sent) entries.append(name, value);
    const single = sent[0] ?? (!chosen.length && this.hasAttribute('placeholder') ? '' : null);
    this.send(multiple ? entries : single, this.given && writeValues(chosen));

    setAttribute(control, 'tabindex', !this.isDisabled && '0');
    setAttribute(control, 'aria-disabled', this.isDisabled ? 'true' : this.ariaDisabled);
    setAttribute(control, 'aria-readonly', this.readOnly && 'true');
    const valueMissing = this.required && !chosen.some(Boolean);
    this.setValidity(
      { valueMissing },
      valueMissing ? sayForm('requiredChoice', locale, { label: this.spokenName }) : '',
    );

    const labels = this.labelsOf(chosen).filter(Boolean);
    const text = labels[1] ? new Intl.ListFormat(locale, { style: 'narrow' }).format(labels) : labels[0];
    setText(this.#text, text ?? this.placeholder);
    setAttribute(this.#text, 'part', chosen.some(Boolean) ? 'value' : 'placeholder');
  }

  protected startRow(choices: readonly Choice[]): number {
    const { chosen } = this;
    return choices.findIndex(({ value }) => chosen.includes(value));
  }

  protected pick({ value }: Choice): void {
    const { chosen } = this;
    if (this.multiple) return this.#toggle([value], !chosen.includes(value));
    this.closePopup();
    if (value !== chosen[0]) this.#edit([value]);
  }

  protected keyPressed(event: KeyboardEvent): boolean | void {
    const { key, altKey, ctrlKey, metaKey } = event;
    const { list, multiple } = this;
    // AltGr, which types letters, is Ctrl with Alt on Windows.
    if (metaKey || (ctrlKey && !altKey)) {
      if (!list || !multiple || key !== 'a') return;
      const all = list.choices.filter(({ disabled }) => !disabled).map(({ value }) => value);
      const chosen = new Set(this.chosen);
      this.#toggle(all, !all.every((value) => chosen.has(value)));
      return true;
    }
    if (key.length === 1 && (key !== ' ' || this.#typeAhead.isUnderWay(event))) return this.#search(event);
    if (key !== 'Shift') this.#typeAhead.stop();

    if (key === 'Home' || key === 'End') {
      this.showPicker();
      this.list!.moveTo(key === 'End' ? Infinity : 0);
      return (this.list!.isSteered = true);
    }
    if (!list) {
      if (!/^(ArrowDown|ArrowUp|Enter| |F4)$/.test(key)) return;
      this.showPicker();
      if (!this.list!.active) this.list!.moveTo(0);
      return true;
    }
    const leaves = key === 'Tab' || (altKey && key === 'ArrowUp');
    if (!leaves && key !== 'Enter' && key !== ' ') return list.steer(key);
    if (list.active && (!leaves || (list.isSteered && !multiple))) this.pick(list.active);
    else this.closePopup();
    return key !== 'Tab';
  }

  /** A closed single select takes the match at once, as a native one does. */
  #search(event: KeyboardEvent): true {
    if (this.multiple) this.showPicker();
    const { list } = this;
    const choices = list?.choices ?? this.listed;
    const index = this.#typeAhead.find(event, choices, list ? choices.indexOf(list.active!) : this.startRow(choices));
    if (index >= 0 && list) {
      list.moveTo(index);
      list.isSteered = true;
    } else if (index >= 0) {
      this.pick(choices[index]);
    }
    return true;
  }

  /** Gives the values in the order of their options, after any that have none. */
  #toggle(values: string[], isOn: boolean): void {
    const chosen = new Set(this.chosen);
    for (const value of values) chosen[isOn ? 'add' : 'delete'](value);
    const ordered = this.choices.map(({ value }) => value).filter((value) => chosen.delete(value));
    this.#edit([...chosen, ...ordered]);
  }

  #edit(values: string[]): void {
    this.give(values);
    this.emit('input');
    this.emit('change');
  }
}
