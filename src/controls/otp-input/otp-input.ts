import type { CSSResultGroup, PropertyDeclarations } from '@lit/reactive-element';
import { wordsOwnErrors } from '../../element/control-protocol.js';
import { setAttribute } from '../../element/create.js';
import { reportMistake } from '../../element/mistakes.js';
import { textOf } from '../../element/value-text.js';
import { sayCode } from '../../messages/sections/codes.js';
import { sayForm } from '../../messages/sections/form.js';
import { FormControl } from '../base/form-control.js';
import { catchUp } from '../base/silent-edits.js';
import { textBoxStyles } from '../base/text/text-box.styles.js';
import type { Conversions } from '../base/value/conversions.js';
import type { Faults } from '../base/value/faults.js';
import { FormValue } from '../base/value/form-value.js';
import { Wording } from '../base/wording.js';
import { selectByCells } from './cell-pointer.js';
import { CodeCells } from './code-cells.js';
import { CodeEntry } from './code-entry.js';
import { otpInputStyles } from './otp-input.styles.js';
import { DEFAULT_LENGTH, hasOnlyCodeCharacters, LONGEST_CODE, readCode, readLength } from './read-code.js';

/** There is no `toState`, as a code must not be kept for Back. `fromState` is for autofill. */
const codeConversions: Conversions<string> = {
  toModel: (code) => code,
  fromModel: textOf,
  toEntries: (code) => code,
  fromState: (text) => text,
};

/**
 * A one-time code. It is one text input that is drawn as a cell for each character.
 *
 * @tag lumeo-otp-input
 * @csspart base - The box.
 * @csspart control - The native input.
 * @csspart cell - The place of one character.
 * @csspart active - The cell that has the caret.
 * @csspart selected - A cell whose character is selected.
 * @cssstate invalid - Shown as invalid, by its own `invalid` or by its field.
 * @fires {Event} input - On each edit.
 * @fires {Event} change - When an edit is committed.
 */
export class LumeoOtpInput extends FormControl {
  static override styles: CSSResultGroup = [FormControl.styles, textBoxStyles, otpInputStyles];
  static override properties: PropertyDeclarations = {
    autocomplete: { noAccessor: true },
    readOnly: { type: Boolean, attribute: 'readonly', reflect: true },
    defaultValue: { attribute: 'value', reflect: true },
    value: { attribute: false, noAccessor: true },
    length: { noAccessor: true },
    alphanumeric: { type: Boolean, reflect: true },
  };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'enterkeyhint', 'inputmode'];
  }

  /** Takes focus and is sent, but cannot be changed. */
  declare readOnly: boolean;
  /** The value until it is edited, and after a reset. */
  declare defaultValue: string;
  /** Allows the letters A to Z, in either case, as well as digits. */
  declare alphanumeric: boolean;

  /** @internal */
  readonly [wordsOwnErrors] = true;

  readonly #entry: CodeEntry = new CodeEntry(this, {
    read: (text) => this.#read(text),
    onType: (code) => this.#typed(code),
  });
  readonly #cells = new CodeCells(this, this.#entry.input);
  protected readonly control: HTMLInputElement = this.#entry.input;
  protected readonly shadowContent: HTMLElement = this.#cells.box;
  protected override readonly wording: Wording = new Wording(this, this.innerAria);
  protected readonly valueHolder: FormValue<string> = new FormValue(this, codeConversions, {
    getDefault: () => this.defaultValue,
    resolve: (text) => this.#read(text),
    onReplace: () => this.#entry.discard(),
    takeSilentEdit: () => this.#entry.takeSilentEdit(),
  });

  constructor() {
    super();
    selectByCells(this.control, this.#cells);
  }

  /** Always `text`. */
  get type(): 'text' {
    return 'text';
  }

  /** How many characters the code has. Unset, it is 6. */
  get length(): number {
    return readLength(this.getAttribute('length')) ?? DEFAULT_LENGTH;
  }

  set length(length: number | null | undefined) {
    setAttribute(this, 'length', length?.toString());
  }

  /** What a browser may fill in. Unset, it is `one-time-code`. */
  get autocomplete(): string {
    return this.getAttribute('autocomplete') || 'one-time-code';
  }

  set autocomplete(purpose: string | null | undefined) {
    setAttribute(this, 'autocomplete', purpose);
  }

  /** The characters so far, without spaces or dashes. Text that is no code is kept as it is, and blocks the form. */
  get value(): string {
    this[catchUp]();
    return this.valueHolder.current;
  }

  set value(value: string | number | null | undefined) {
    const text = textOf(value);
    // A framework echoes the value after each key.
    const isEcho = this.matches(':focus-within') && this.valueHolder.given === text;
    if (!isEcho) this.valueHolder.set(text);
  }

  /** The code as a person would read it. */
  get answerText(): string {
    return this.value;
  }

  protected override attributeChanged(name: string, text: string | null): void {
    if (name === 'length' && text !== null && !readLength(text)) {
      reportMistake(this, `length="${text}" is no length of a code. Give a whole number from 1 to ${LONGEST_CODE}.`);
    }
  }

  protected syncView(): void {
    this.#entry.show(this.valueHolder.current);
    this.#cells.show();
  }

  protected findFaults(): Faults | undefined {
    const code = this.valueHolder.current;
    const isRight = code ? code.length === this.length && hasOnlyCodeCharacters(code, this) : !this.required;
    if (isRight) return undefined;
    const { locale, label } = this.wording;
    if (!code) return { validity: { valueMissing: true }, validationMessage: sayForm('required', locale, { label }) };
    const key = this.alphanumeric ? 'codeCharacters' : 'codeDigits';
    return { validity: { badInput: true }, validationMessage: sayCode(key, locale, { label, count: this.length }) };
  }

  #read(text: string): string {
    return readCode(text, this, this.wording.locale);
  }

  #typed(code: string): void {
    this.valueHolder.given = code;
    this.refresh();
  }
}
