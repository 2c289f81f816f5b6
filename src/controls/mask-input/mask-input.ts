import type { CSSResultGroup, PropertyDeclarations } from '@lit/reactive-element';
import { wordsOwnErrors } from '../../element/control-protocol.js';
import { create } from '../../element/create.js';
import { reportMistake } from '../../element/mistakes.js';
import { FormControl } from '../base/form-control.js';
import { catchUp } from '../base/silent-edits.js';
import { textBoxStyles } from '../base/text/text-box.styles.js';
import type { Faults } from '../base/value/faults.js';
import { Wording } from '../base/wording.js';
import { MaskEditor } from './mask-editor.js';
import { findMaskFaults } from './mask-faults.js';
import { maskInputStyles } from './mask-input.styles.js';
import { MaskValue } from './mask-value.js';
import { takesOnlyDigits } from './mask.js';
import { bareText, joinCells } from './masked-text.js';

/** Those that the box takes from the host. */
const GLOBAL_ATTRIBUTES = ['autocapitalize', 'enterkeyhint', 'inputmode', 'title'];

/**
 * Text of a fixed shape, such as a card number or a postcode, which is grouped as it is typed.
 *
 * @tag lumeo-mask-input
 * @slot prefix - Before the text, inside the box.
 * @slot suffix - After the text, inside the box.
 * @csspart base - The box.
 * @csspart control - The native input.
 * @cssstate invalid - Shown as invalid, by its own `invalid` or by its field.
 * @fires {Event} input - On each edit.
 * @fires {Event} change - When an edit is committed.
 */
export class LumeoMaskInput extends FormControl {
  static override styles: CSSResultGroup = [FormControl.styles, textBoxStyles, maskInputStyles];
  static override properties: PropertyDeclarations = {
    mask: { reflect: true },
    keepFormat: { type: Boolean, attribute: 'keep-format', reflect: true },
    autocomplete: { reflect: true },
    placeholder: { reflect: true },
    readOnly: { type: Boolean, attribute: 'readonly', reflect: true },
    defaultValue: { attribute: 'value', reflect: true },
    value: { attribute: false, noAccessor: true },
  };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...GLOBAL_ATTRIBUTES];
  }

  /** The shape of the text: `0` is a digit, `a` a letter and `*` either. Anything else, or after a backslash, is itself. */
  declare mask: string;
  /** Keeps the mask's own characters in the value. */
  declare keepFormat: boolean;
  /** What the browser may fill in, such as `cc-number`. With `off`, Back does not restore the value. */
  declare autocomplete: string;
  /** Shown while there is no value. */
  declare placeholder: string;
  /** Takes focus and is sent, but cannot be changed. */
  declare readOnly: boolean;
  /** The value until it is edited, and after a reset. */
  declare defaultValue: string;

  /** @internal */
  readonly [wordsOwnErrors] = true;

  readonly #editor = new MaskEditor(this, () => this.valueHolder);
  protected readonly control: HTMLInputElement = this.#editor.entry.input;
  protected readonly shadowContent: HTMLElement = create(
    'div',
    { part: 'base', class: 'box' },
    create('slot', { name: 'prefix' }),
    this.control,
    create('slot', { name: 'suffix' }),
  );
  protected override readonly wording: Wording = new Wording(this, this.innerAria);
  protected readonly valueHolder: MaskValue = new MaskValue(this, {
    onReplace: () => this.#editor.discard(),
    takeSilentEdit: () => this.#editor.entry.takeSilentEdit(),
  });

  constructor() {
    super();
    this.control.dir = 'ltr';
  }

  /** Always `text`. */
  get type(): 'text' {
    return 'text';
  }

  /** The text without the mask's own characters, unless `keep-format` is set. Text that does not fit is given whole. */
  get value(): string {
    this[catchUp]();
    return this.valueHolder.textOf(this.valueHolder.current);
  }

  set value(value: string | number | null | undefined) {
    this[catchUp]();
    this.valueHolder.set(this.valueHolder.fromScript(value));
  }

  /** The value as the box shows it, or `''`. */
  get answerText(): string {
    this[catchUp]();
    const { masked } = this.valueHolder;
    return bareText(masked) && joinCells(masked.cells);
  }

  /** Selects all the text. */
  select(): void {
    this.control.select();
  }

  protected override attributeChanged(name: string, text: string | null): void {
    if (name === 'mask' && text && !this.valueHolder.mask.length) {
      reportMistake(this, `mask="${text}" has no place to type in. Use 0 for a digit, a for a letter, * for either.`);
    }
  }

  protected syncView(): void {
    this.#editor.show(this.placeholder, {
      inputmode: takesOnlyDigits(this.valueHolder.mask) ? 'numeric' : null,
      autocorrect: 'off',
      autocapitalize: null,
      autocomplete: null,
      name: null,
      title: null,
    });
  }

  protected findFaults(): Faults | undefined {
    return findMaskFaults(this.valueHolder.mask, this.valueHolder.masked, this.required, this.wording);
  }
}
