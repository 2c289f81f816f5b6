import type { CSSResultGroup, PropertyDeclarations } from '@lit/reactive-element';
import { wordsOwnErrors } from '../../element/control-protocol.js';
import { sayChoice } from '../../messages/sections/choices.js';
import { sayForm } from '../../messages/sections/form.js';
import { surfaceTokens } from '../../theme/surface-tokens.js';
import { ChildChoices } from '../base/choice/child-choices.js';
import { ChoiceList } from '../base/choice/choice-list.js';
import { choiceStyles } from '../base/choice/choice.styles.js';
import { findFilled, type Choice } from '../base/choice/choices.js';
import { ClearButton, clearButtonStyles } from '../base/clear-button.js';
import { FormControl } from '../base/form-control.js';
import { popupStyles } from '../base/popup/popup.styles.js';
import { textBoxStyles } from '../base/text/text-box.styles.js';
import type { Faults } from '../base/value/faults.js';
import type { FormValue } from '../base/value/form-value.js';
import { OptionObjects } from '../base/value/option-objects.js';
import { Wording } from '../base/wording.js';
import { AutofillSelect, autofillSelectStyles } from './autofill-select.js';
import { OwnChoices } from './own-choices.js';
import { SelectKeys } from './select-keys.js';
import { createSelectValue, toggleValues } from './select-value.js';
import { SelectView } from './select-view.js';

/**
 * A list to choose from that does what `<select>` does. Its options are its `<lumeo-select-item>` or `<option>`
 * descendants, which may stand in an `<optgroup>`.
 *
 * @tag lumeo-select
 * @csspart base - The box.
 * @csspart control - What takes focus.
 * @csspart value - The chosen labels.
 * @csspart placeholder - The text in their place.
 * @csspart clear - The button of `clearable`.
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
export class LumeoSelect<Value = string> extends FormControl {
  static override styles: CSSResultGroup = [
    FormControl.styles,
    surfaceTokens,
    textBoxStyles,
    popupStyles,
    choiceStyles,
    clearButtonStyles,
    autofillSelectStyles,
  ];
  static override properties: PropertyDeclarations = {
    autocomplete: { reflect: true },
    placeholder: { reflect: true },
    readOnly: { type: Boolean, attribute: 'readonly', reflect: true },
    defaultValue: { attribute: 'value', reflect: true },
    valueKey: { attribute: 'value-key', reflect: true },
    value: { attribute: false, noAccessor: true },
    multiple: { type: Boolean, reflect: true },
    clearable: { type: Boolean, reflect: true },
    values: { attribute: false, noAccessor: true },
    selectedIndex: { attribute: false, noAccessor: true },
  };

  /** What the browser may fill in, such as `country`. With `off`, Back does not restore the value. */
  declare autocomplete: string;
  /** Shown while there is no value. */
  declare placeholder: string;
  /** Takes focus and is sent, but cannot be changed. */
  declare readOnly: boolean;
  /** The value until it is edited, and after a reset. */
  declare defaultValue: string;
  /** Lets several options be chosen. */
  declare multiple: boolean;
  /** Shows a button that empties it. Delete and Backspace do the same. */
  declare clearable: boolean;
  /** For options whose values are objects, the member that identifies one and is sent. Unset, it is `id`. */
  declare valueKey: string;

  /** @internal */
  readonly [wordsOwnErrors] = true;

  readonly #choices = new ChildChoices(this);
  readonly #objects = new OptionObjects(this, (key) => this.#choices.find(key)?.object);
  readonly #own = new OwnChoices(this.#choices);
  readonly #view = new SelectView(this, this.#choices, this.#objects);
  protected readonly shadowContent: HTMLElement = this.#view.parts.box;
  protected readonly control: HTMLElement = this.#view.parts.control;
  protected override readonly wording: Wording = new Wording(this, this.innerAria);
  protected readonly valueHolder: FormValue<string[]> = createSelectValue(this, this.#choices, this.#objects);
  readonly #list: ChoiceList = new ChoiceList(this, this.internals, {
    view: this.#view.parts,
    wording: this.wording,
    getContent: () => ({
      choices: [...this.#listed, ...this.#removalRows],
      chosen: this.#chosen,
      takesMany: this.multiple,
    }),
    getStartRow: (choices) => this.#firstChosenRow(choices),
    onPick: (choice) => this.#pick(choice),
    onKey: (event) => this.#keys.handle(event),
  });
  readonly #keys = new SelectKeys(this, this.#list, {
    getListed: () => this.#listed,
    getChosen: () => this.#chosen,
    pick: (choice) => this.#pick(choice),
    toggle: (values, isOn) => this.#toggle(values, isOn),
    clear: () => this.#clear(),
  });
  readonly #clearButton = new ClearButton(this, this.wording, { after: this.control, onClear: () => this.#clear() });
  /** While a choice's option is gone, the list ends with this. There may be nothing else to choose in its place. */
  #removalRows: Choice[] = [];
  readonly #autofill = new AutofillSelect(this, {
    box: this.shadowContent,
    choices: this.#choices,
    wording: this.wording,
    getValue: () => this.#chosen[0],
    onFill: (value) => this.#fill(value),
  });

  /** The chosen option's value, or `''`. A value that no option has is kept, shown and sent. */
  get value(): Value | '' {
    return this.values[0] ?? '';
  }

  set value(value: string | number | object | null | undefined) {
    this.valueHolder.set(this.#objects.toKeys(value));
  }

  /** As on `<select>`. */
  get type(): 'select-one' | 'select-multiple' {
    return this.multiple ? 'select-multiple' : 'select-one';
  }

  /** Every chosen value. */
  get values(): Value[] {
    return this.#chosen.map((key) => (this.#objects.objectFor(key) ?? key) as Value);
  }

  set values(values: readonly (string | number | object)[] | null | undefined) {
    this.valueHolder.set(this.#objects.toKeys(values ?? []));
  }

  /** The option elements. */
  get options(): HTMLElement[] {
    return this.#choices.all.map(({ element }) => element!);
  }

  /** The option elements that are chosen. */
  get selectedOptions(): HTMLElement[] {
    return this.#chosen.flatMap((value) => this.#choices.find(value)?.element ?? []);
  }

  /** The place of the first chosen option in `options`, or -1. */
  get selectedIndex(): number {
    return this.options.indexOf(this.selectedOptions[0]);
  }

  set selectedIndex(index: number) {
    const choice = this.#choices.all[index];
    this.valueHolder.set(choice ? [choice.value] : []);
  }

  /** Opens the popup and moves focus to the control, unless it is disabled or read-only. */
  showPicker(): void {
    this.#list.open();
  }

  /** @internal */
  override formResetCallback(): void {
    this.#list.close();
    this.#own.clear();
    super.formResetCallback();
  }

  /** @internal */
  override formStateRestoreCallback(state: unknown, mode?: string): void {
    if (mode === 'autocomplete' && this.#choices.all.length) {
      const choice = findFilled(this.#choices.all, `${state}`);
      if (choice) this.#fill(choice.value);
      return;
    }
    super.formStateRestoreCallback(state, mode);
    this.#own.add(this.valueHolder.given ?? []);
  }

  protected override attributeChanged(name: string): void {
    const keys = name === 'value-key' && this.#objects.rekey(this.valueHolder.given);
    if (keys) this.valueHolder.given = keys;
  }

  protected syncView(): void {
    this.#objects.noteChosen(this.#chosen);
    this.#list.closeIfLocked();
    this.#view.show(this.#chosen, this.wording.locale);
    this.#clearButton.show(this.#chosen.some(Boolean));
    this.#own.follow(this.#chosen);
    this.#offerRemoval();
  }

  protected findFaults(): Faults | undefined {
    const choice = this.#goneName;
    if (choice !== undefined) {
      const { locale, label } = this.wording;
      const key = this.#own.gone.length > 1 ? 'choicesGone' : 'choiceGone';
      return { validity: { badInput: true }, validationMessage: sayChoice(key, locale, { label, choice }) };
    }
    if (!this.required || this.#chosen.some(Boolean)) return undefined;
    const { locale, label } = this.wording;
    return { validity: { valueMissing: true }, validationMessage: sayForm('requiredChoice', locale, { label }) };
  }

  protected override updateAria(): void {
    super.updateAria();
    // With the role `combobox`, it is announced as valid only if it says so.
    this.control.ariaInvalid ??= 'false';
    this.#autofill.update();
  }

  get #chosen(): string[] {
    return this.valueHolder.current;
  }

  get #listed(): Choice[] {
    return this.#choices.all.filter(({ hidden }) => !hidden);
  }

  /** What to call the person's choices whose options are gone, if there are any. */
  get #goneName(): string | undefined {
    const { gone } = this.#own;
    return gone.length ? this.#view.nameOf(gone, this.wording.locale) : undefined;
  }

  #offerRemoval(): void {
    const choice = this.#goneName;
    const label = choice && sayChoice('removeGoneChoice', this.wording.locale, { choice });
    if (label !== this.#removalRows[0]?.label) this.#removalRows = label ? [{ value: '', label }] : [];
  }

  #firstChosenRow(choices: readonly Choice[]): number {
    const chosen = new Set(this.#chosen);
    return choices.findIndex(({ value }) => chosen.has(value));
  }

  #pick(choice: Choice): void {
    const { value } = choice;
    const isRemoval = this.#removalRows.includes(choice);
    if (this.multiple) return this.#toggle(isRemoval ? [] : [value], !this.#chosen.includes(value));
    this.#list.close();
    this.#choose(value);
  }

  #choose(value: string): void {
    this.#own.add([value]);
    if (value !== this.#chosen[0]) this.valueHolder.commit([value]);
  }

  #fill(value: string): void {
    if (value) this.#choose(value);
    else this.#clear();
  }

  #clear(): void {
    if (this.#chosen.some(Boolean)) this.valueHolder.commit(this.multiple ? [] : ['']);
  }

  /** Choosing again also drops the choices whose options are gone. */
  #toggle(values: string[], isOn: boolean): void {
    const gone = new Set(this.#own.gone);
    const kept = this.#chosen.filter((value) => !gone.has(value));
    if (isOn) this.#own.add(values);
    this.valueHolder.commit(toggleValues(kept, values, isOn, this.#choices));
  }
}
