import type { CSSResultGroup, PropertyDeclarations } from '@lit/reactive-element';
import { pendingWork, wordsOwnErrors } from '../../element/control-protocol.js';
import { setState } from '../../element/create.js';
import { sayForm } from '../../messages/sections/form.js';
import { sayPicker } from '../../messages/sections/pickers.js';
import { isEqual } from '../../model/compare.js';
import { surfaceTokens } from '../../theme/surface-tokens.js';
import { Count } from '../base/attribute-properties.js';
import { chipStyles } from '../base/chips/chips.styles.js';
import { createChoiceBox } from '../base/choice/choice-box.js';
import { ChoiceList } from '../base/choice/choice-list.js';
import { choiceStyles } from '../base/choice/choice.styles.js';
import type { Choice } from '../base/choice/choices.js';
import { ClearButton, clearButtonStyles } from '../base/clear-button.js';
import { emit } from '../base/control-host.js';
import { FormControl } from '../base/form-control.js';
import { PendingWork } from '../base/pending-work.js';
import { popupStyles } from '../base/popup/popup.styles.js';
import { catchUp } from '../base/silent-edits.js';
import { textBoxStyles } from '../base/text/text-box.styles.js';
import { TextEntry } from '../base/text/text-entry.js';
import type { Faults } from '../base/value/faults.js';
import type { FormValue } from '../base/value/form-value.js';
import { Wording } from '../base/wording.js';
import { ComboboxChips } from './combobox-chips.js';
import { ComboboxChoices, LONGEST_TEXT } from './combobox-choices.js';
import { keysOf, type ComboboxItem } from './combobox-item.js';
import { handleKey } from './combobox-keys.js';
import { ComboboxValue } from './combobox-value.js';
import type { LoadOptions } from './option-loader.js';

const DEBOUNCE_MS = 200;

/**
 * A text box that narrows a list as one types. Its options are its `<lumeo-select-item>` or `<option>` descendants, or
 * come from `loadOptions`.
 *
 * @tag lumeo-combobox
 * @csspart base - The box.
 * @csspart control - The native input.
 * @csspart chip - A chosen value, with `multiple`.
 * @csspart chip-label - Its text.
 * @csspart remove - Its button.
 * @csspart repeated - A chip whose value has just been entered again.
 * @csspart clear - The button of `clearable`.
 * @csspart icon - The arrow.
 * @csspart popup - The popup.
 * @csspart listbox - The scrolling list.
 * @csspart group - A group of options.
 * @csspart group-label - Its heading.
 * @csspart option - An option.
 * @csspart selected - An option that is chosen.
 * @csspart active - The highlighted option.
 * @csspart notice - The text of a list that is empty, is loading or could not be loaded.
 * @cssstate open - The list is showing.
 * @cssstate loading - Options are on their way.
 * @cssstate invalid - Shown as invalid, by its own `invalid` or by its field.
 * @fires {Event} input - On each edit of the text, and when an option is picked or removed.
 * @fires {Event} change - When an edit is committed.
 */
export class LumeoCombobox<Value = string> extends FormControl {
  static override styles: CSSResultGroup = [
    FormControl.styles,
    surfaceTokens,
    textBoxStyles,
    popupStyles,
    choiceStyles,
    clearButtonStyles,
    chipStyles,
  ];
  static override properties: PropertyDeclarations = {
    autocomplete: { reflect: true },
    placeholder: { reflect: true },
    readOnly: { type: Boolean, attribute: 'readonly', reflect: true },
    defaultValue: { attribute: 'value', reflect: true },
    valueKey: { attribute: 'value-key', reflect: true },
    value: { attribute: false, noAccessor: true },
    values: { attribute: false, noAccessor: true },
    multiple: { type: Boolean, reflect: true },
    clearable: { type: Boolean, reflect: true },
    freeText: { type: Boolean, attribute: 'free-text', reflect: true },
    loading: { type: Boolean, reflect: true },
    debounceMs: { type: Count, attribute: 'debounce-ms', reflect: true },
    loadOptions: { attribute: false },
  };

  /** What the browser may fill in, such as `country-name`. With `off`, Back does not restore the value. */
  declare autocomplete: string;
  /** Shown while there is no value. */
  declare placeholder: string;
  /** Takes focus and is sent, but cannot be changed. */
  declare readOnly: boolean;
  /** The value until it is edited, and after a reset. */
  declare defaultValue: string;
  /** For options whose values are objects, the member that identifies one and is sent. Unset, it is `id`. */
  declare valueKey: string;
  /** Lets several options be chosen, which are shown as chips. */
  declare multiple: boolean;
  /** Shows a button that empties it. */
  declare clearable: boolean;
  /** Takes text that is no option's label as the value. */
  declare freeText: boolean;
  /** Says that options are on their way, for a page that adds them as children. */
  declare loading: boolean;
  /** How long typing must pause before `loadOptions` is called. Unset, it is 200. */
  declare debounceMs: number;
  /** Gives the options for the typed text, which are listed as they come. */
  declare loadOptions?: LoadOptions;

  /** @internal */
  readonly [wordsOwnErrors] = true;

  readonly #choices = new ComboboxChoices(this);
  readonly #work = new PendingWork();
  readonly #entry = new TextEntry(this, { onType: () => this.#typed(), onCommit: () => this.#committed() });
  readonly #value = new ComboboxValue(this, this.#choices, this.#entry);
  readonly #view = createChoiceBox(this.#entry.input);
  protected readonly shadowContent: HTMLElement = this.#view.box;
  protected readonly control: HTMLInputElement = this.#entry.input;
  protected override readonly wording: Wording = new Wording(this, this.innerAria);
  protected readonly valueHolder: FormValue<ComboboxItem[]> = this.#value.holder;
  readonly #list: ChoiceList = new ChoiceList(this, this.internals, {
    view: this.#view,
    wording: this.wording,
    getContent: () => ({
      choices: this.#choices.listFor(this.#entry.typed ?? this.#keptSearch),
      chosen: this.multiple ? keysOf(this.#value.confirmed) : [this.#key],
      takesMany: this.multiple,
      notice: this.#choices.notice,
      isOptional: this.freeText,
    }),
    getStartRow: (listed) => this.#choices.startRow(listed, this.#startKey, this.#entry.typed),
    onOpen: () => this.#opened(),
    onPick: (choice) => this.#pick(choice, true),
    onKey: (event) =>
      handleKey(event, {
        list: this.#list,
        isAwaitingOptions: this.#choices.isLoading && !this.freeText,
        picksOnLeaving: !this.multiple || !!this.#entry.typed,
        pick: (choice, isDeliberate) => this.#pick(choice, isDeliberate),
        confirmText: () => this.multiple && this.#chips!.confirm(),
      }),
  });
  readonly #clearButton = new ClearButton(this, this.wording, { after: this.control, onClear: () => this.#clear() });
  /** Made when it first has `multiple`. */
  #chips?: ComboboxChips;
  /** With `multiple`, a pick empties the box. The list goes on showing what was found, so that no row moves. */
  #keptSearch?: string;

  /** It counts as a text field when Enter is pressed in a form with no button. */
  get type(): 'text' {
    return 'text';
  }

  /** The text in the box. */
  get text(): string {
    return this.control.value;
  }

  /** The chosen option's value, or `''`. A value that no option has is kept, shown and sent. */
  get value(): Value | '' {
    return this.values[0] ?? '';
  }

  set value(value: string | number | object | null | undefined) {
    this.#value.assign(value);
  }

  /** Every chosen value, in the order of choosing. */
  get values(): Value[] {
    this[catchUp]();
    return this.#value.values as Value[];
  }

  set values(values: readonly (string | number | object)[] | null | undefined) {
    this.#value.assign(values ?? []);
  }

  /** The value as a person reads it, with a line for each of several. */
  get answerText(): string {
    this[catchUp]();
    if (!this.multiple) return this.text.trim();
    const { keys, unreadText } = this.#value;
    return [...keys.map((key) => this.#value.labelOf(key)), unreadText].filter(Boolean).join('\n');
  }

  /** @internal Typed text may turn out to be the label of an option that is on its way. */
  get [pendingWork](): Promise<void> | undefined {
    this[catchUp]();
    return this.#work.promise;
  }

  /** Opens the popup and moves focus to the control, unless it is disabled or read-only. */
  showPicker(): void {
    this.#list.open();
  }

  /** @internal */
  override formResetCallback(): void {
    this.#list.close();
    super.formResetCallback();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#choices.loader.stop();
    this.#work.set(false);
  }

  protected override attributeChanged(name: string): void {
    if (name === 'value-key') this.#value.rekey();
  }

  protected syncView(): void {
    const key = this.#key;
    const { typed } = this.#entry;
    const { isLoading } = this.#choices;
    this.#value.remember();
    this.#list.closeIfLocked();
    if (this.multiple) this.#chips ??= this.#createChips();
    const hasChips = this.#chips?.show();
    this.#entry.show(key && !this.multiple ? this.#value.labelOf(key) : '', hasChips ? '' : this.placeholder);
    this.#clearButton.show(!!(key || typed));
    this.control.ariaAutoComplete = 'list';
    setState(this.internals, 'loading', isLoading);
    this.#work.set(isLoading && !!typed?.trim());
  }

  protected findFaults(): Faults | undefined {
    const badInput = !!this.#value.unreadText;
    const valueMissing = this.required && !this.#key;
    if (!badInput && !valueMissing) return undefined;
    const { locale, label } = this.wording;
    let validationMessage = sayForm('required', locale, { label });
    // Free text is refused only for its length.
    if (badInput && this.freeText) validationMessage = sayForm('maxLength', locale, { label, count: LONGEST_TEXT });
    else if (badInput) validationMessage = sayPicker('notAnOption', locale, { label });
    return { validity: { badInput, valueMissing }, validationMessage };
  }

  protected override updateAria(): void {
    super.updateAria();
    this.#chips?.describe();
    // With the role `combobox`, it is announced as valid only if it says so.
    this.control.ariaInvalid ??= 'false';
  }

  /** The first value that is posted. */
  get #key(): string {
    return this.#value.keys[0] ?? '';
  }

  /** The option to highlight. With `multiple`, it is the one whose whole label is typed. */
  get #startKey(): string {
    if (!this.multiple) return this.#key;
    return this.#value.readTyped(this.#entry.typed ?? '')[0]?.value ?? '';
  }

  #createChips(): ComboboxChips {
    return new ComboboxChips(this, {
      value: this.#value,
      choices: this.#choices,
      entry: this.#entry,
      wording: this.wording,
      onTextLeft: () => this.#search(),
    });
  }

  #opened(): void {
    this.#keptSearch = undefined;
    this.#load(0);
  }

  #pick(choice: Choice, isDeliberate: boolean): void {
    if (this.multiple) return this.#pickOneMore(choice, isDeliberate);
    const { value, object } = choice;
    const isEdit = this.#entry.typed !== undefined || value !== this.#key;
    this.#choices.loader.stop();
    this.#list.close();
    if (isEdit) this.valueHolder.commit([{ value, object }]);
    else this.valueHolder.set(this.valueHolder.current);
  }

  #pickOneMore(choice: Choice, isDeliberate: boolean): void {
    const { typed } = this.#entry;
    this.#keptSearch = typed ?? this.#keptSearch;
    // After typing and Enter, the next Enter is meant for the form, and must not undo the choice.
    if (!isDeliberate) this.#list.listbox?.rest();
    this.#chips!.pick(choice, isDeliberate || !typed);
  }

  #clear(): void {
    this.#choices.loader.stop();
    this.#list.close();
    this.valueHolder.commit([]);
  }

  #typed(): void {
    // Typing ends the following of the default, so that Back restores it.
    this.valueHolder.given ??= this.valueHolder.held;
    // Autofill types without focus, and wants no list. It may give an option's value, such as a country's code.
    if (this.matches(':focus-within')) this.#list.open();
    else if (!this.freeText) this.#entry.typed = this.#choices.labelForFilled(this.text);
    this.#search();
  }

  #search(): void {
    this.#keptSearch = undefined;
    this.#load(this.debounceMs < 0 ? DEBOUNCE_MS : this.debounceMs);
    // No row from before the key may stay active.
    this.#list.listbox?.show([]);
    this.refresh();
  }

  #committed(): void {
    if (this.multiple) return this.#chips!.leave();
    if (this.#choices.match(this.text)) this.valueHolder.set(this.valueHolder.current);
    emit(this, 'change');
  }

  #load(delayMs: number): void {
    if (!this.loadOptions) return;
    let keysBeforeAnswer = this.#value.keys;
    const load: LoadOptions = async (query, context) => {
      try {
        return await this.loadOptions!(query, context);
      } finally {
        keysBeforeAnswer = this.#value.keys;
      }
    };
    const showAnswer = (): void => {
      this.refresh();
      // The typed text may have turned out to be a label.
      const hasChanged = !isEqual(this.#value.keys, keysBeforeAnswer);
      if (hasChanged) emit(this, 'input');
      if ((hasChanged || this.multiple) && !this.matches(':focus-within')) this.#committed();
    };
    this.#choices.loader.start(load, this.#entry.typed?.trim() ?? '', delayMs, () => this.#work.finish(showAnswer));
    this.refresh();
  }
}
