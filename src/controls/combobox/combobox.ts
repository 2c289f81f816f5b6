import type { CSSResultGroup, PropertyDeclarations } from '@lit/reactive-element';
import { pendingWork, wordsOwnErrors } from '../../element/control-protocol.js';
import { setState } from '../../element/create.js';
import { sayForm } from '../../messages/sections/form.js';
import { sayPicker } from '../../messages/sections/pickers.js';
import type { Model } from '../../model/access.js';
import { surfaceTokens } from '../../theme/surface-tokens.js';
import { Count } from '../base/attribute-properties.js';
import { createChoiceBox } from '../base/choice/choice-box.js';
import { ChoiceList } from '../base/choice/choice-list.js';
import { choiceStyles } from '../base/choice/choice.styles.js';
import type { Choice } from '../base/choice/choices.js';
import { ChosenLabels } from '../base/choice/chosen-labels.js';
import { emit } from '../base/control-host.js';
import { FormControl } from '../base/form-control.js';
import { PendingWork } from '../base/pending-work.js';
import { popupStyles } from '../base/popup/popup.styles.js';
import { catchUp } from '../base/silent-edits.js';
import { textBoxStyles } from '../base/text/text-box.styles.js';
import { TextEntry } from '../base/text/text-entry.js';
import type { Faults } from '../base/value/faults.js';
import type { FormValue } from '../base/value/form-value.js';
import { OptionObjects } from '../base/value/option-objects.js';
import { Wording } from '../base/wording.js';
import { ComboboxChoices } from './combobox-choices.js';
import { handleKey } from './combobox-keys.js';
import { createComboboxValue, objectOf, type ComboboxValue } from './combobox-value.js';
import type { LoadOptions } from './option-loader.js';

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
export class LumeoCombobox<Value = string> extends FormControl {
  static override styles: CSSResultGroup = [
    FormControl.styles,
    surfaceTokens,
    textBoxStyles,
    popupStyles,
    choiceStyles,
  ];
  static override properties: PropertyDeclarations = {
    autocomplete: { reflect: true },
    placeholder: { reflect: true },
    readOnly: { type: Boolean, attribute: 'readonly', reflect: true },
    defaultValue: { attribute: 'value', reflect: true },
    valueKey: { attribute: 'value-key', reflect: true },
    value: { attribute: false, noAccessor: true },
    freeText: { type: Boolean, attribute: 'free-text', reflect: true },
    loading: { type: Boolean, reflect: true },
    debounceMs: { type: Count, attribute: 'debounce-ms', reflect: true },
    loadOptions: { attribute: false },
  };

  /** With `off`, Back does not restore the value. */
  declare autocomplete: string;
  /** Shown while there is no value. */
  declare placeholder: string;
  /** Takes focus and is sent, but cannot be changed. */
  declare readOnly: boolean;
  /** The value until it is edited, and after a reset. */
  declare defaultValue: string;
  /** For options whose values are objects, the member that identifies one and is sent. Unset, it is `id`. */
  declare valueKey: string;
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
  readonly #objects: OptionObjects = new OptionObjects(this, (key) => this.#findObject(key));
  readonly #labels = new ChosenLabels((value) => this.#choices.find(value), this.#objects);
  readonly #work = new PendingWork();
  readonly #entry = new TextEntry(this, { onType: () => this.#typed(), onCommit: () => this.#committed() });
  readonly #view = createChoiceBox(this.#entry.input);
  protected readonly shadowContent: HTMLElement = this.#view.box;
  protected readonly control: HTMLInputElement = this.#entry.input;
  protected override readonly wording: Wording = new Wording(this, this.innerAria);
  protected readonly valueHolder: FormValue<ComboboxValue> = createComboboxValue(
    this,
    this.#choices,
    this.#entry,
    this.#objects,
  );
  readonly #list: ChoiceList = new ChoiceList(this, this.internals, {
    view: this.#view,
    wording: this.wording,
    getContent: () => ({
      choices: this.#choices.listFor(this.#entry.typed),
      chosen: [this.#key],
      notice: this.#choices.notice,
      isOptional: this.freeText,
    }),
    getStartRow: (listed) => this.#choices.startRow(listed, this.#key, this.#entry.typed),
    onOpen: () => this.#load(0),
    onPick: (choice) => this.#pick(choice),
    onKey: (event) =>
      handleKey(event, {
        list: this.#list,
        isAwaitingOptions: this.#choices.isLoading && !this.freeText,
        pick: (choice) => this.#pick(choice),
      }),
  });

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
    this[catchUp]();
    return (objectOf(this.valueHolder.current, this.#objects) ?? this.#key) as Value;
  }

  set value(value: string | number | object | null | undefined) {
    const [text = ''] = this.#objects.toKeys(value);
    // A framework echoes the value after each key, and half a label has the value ''.
    const isEcho = this.#entry.isTyping && text === this.#key;
    if (!isEcho) this.valueHolder.set({ value: text });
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
    const { given } = this.valueHolder;
    const keys = name === 'value-key' && this.#objects.rekey(given && [given.value]);
    if (keys) this.valueHolder.given = { value: keys[0] };
  }

  protected syncView(): void {
    const value = this.#key;
    const { typed } = this.#entry;
    const { isLoading } = this.#choices;
    this.#objects.noteChosen([value]);
    this.#list.closeIfLocked();
    // While there is typing, the last label is remembered in case the typing is dropped.
    const [label = ''] = typed === undefined && value ? this.#labels.update([value]) : [];
    this.#entry.show(label, this.placeholder);
    this.control.ariaAutoComplete = 'list';
    setState(this.internals, 'loading', isLoading);
    this.#work.set(isLoading && !!typed?.trim());
  }

  protected findFaults(): Faults | undefined {
    if (this.#key) return undefined;
    const { typed = '' } = this.#entry;
    const { locale, label } = this.wording;
    const badInput = !!typed.trim() && !this.#choices.match(typed);
    if (!badInput && !this.required) return undefined;
    return {
      validity: { badInput, valueMissing: this.required },
      validationMessage: badInput
        ? sayPicker('notAnOption', locale, { label })
        : sayForm('required', locale, { label }),
    };
  }

  protected override updateAria(): void {
    super.updateAria();
    // With the role `combobox`, it is announced as valid only if it says so.
    this.control.ariaInvalid ??= 'false';
  }

  /** What is posted. */
  get #key(): string {
    return this.valueHolder.current.value;
  }

  /** An option of `loadOptions` counts only once it is picked, so that opening the list never changes the value. */
  #findObject(key: string): Model | undefined {
    const { value, object } = this.valueHolder.current;
    return value === key && object ? object : this.#choices.children.find(key)?.object;
  }

  #pick({ value, object }: Choice): void {
    const isEdit = this.#entry.typed !== undefined || value !== this.#key;
    this.#choices.loader.stop();
    this.#list.close();
    if (isEdit) this.valueHolder.commit({ value, object });
    else this.valueHolder.set(this.valueHolder.current);
  }

  #typed(): void {
    // Typing ends the following of the default, so that Back restores it.
    this.valueHolder.given ??= this.valueHolder.held;
    // Autofill types without focus, and wants no list.
    if (this.matches(':focus-within')) this.#list.open();
    this.#load(this.debounceMs < 0 ? DEBOUNCE_MS : this.debounceMs);
    // No row from before the key may stay active.
    this.#list.listbox?.show([]);
    this.refresh();
  }

  #committed(): void {
    if (this.#choices.match(this.text)) this.valueHolder.set(this.valueHolder.current);
    emit(this, 'change');
  }

  #load(delayMs: number): void {
    if (!this.loadOptions) return;
    let valueBeforeAnswer = this.#key;
    const load: LoadOptions = async (query, context) => {
      try {
        return await this.loadOptions!(query, context);
      } finally {
        valueBeforeAnswer = this.#key;
      }
    };
    const showAnswer = (): void => {
      this.refresh();
      // The typed text may have turned out to be a label.
      if (this.#key === valueBeforeAnswer) return;
      emit(this, 'input');
      if (!this.matches(':focus-within')) this.#committed();
    };
    this.#choices.loader.start(load, this.#entry.typed?.trim() ?? '', delayMs, () => this.#work.finish(showAnswer));
    this.refresh();
  }
}
