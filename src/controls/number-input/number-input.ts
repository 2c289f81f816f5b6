import type { CSSResultGroup, PropertyDeclarations } from '@lit/reactive-element';
import { wordsOwnErrors } from '../../element/control-protocol.js';
import { setAttribute } from '../../element/create.js';
import { iconButtonStyles } from '../../theme/icon-button.js';
import { emit, isDisabled } from '../base/control-host.js';
import { FormControl } from '../base/form-control.js';
import { submitOnEnter } from '../base/implicit-submission.js';
import { isComposing } from '../../element/is-composing.js';
import { catchUp } from '../base/silent-edits.js';
import { addSlotsWhenNeeded } from '../base/text/input-box.js';
import { textBoxStyles } from '../base/text/text-box.styles.js';
import type { Faults } from '../base/value/faults.js';
import { Wording } from '../base/wording.js';
import { NumberEditing } from './number-editing.js';
import { findNumberFaults } from './number-faults.js';
import { numberInputStyles } from './number-input.styles.js';
import { NumberRules } from './number-rules.js';
import { NumberValue } from './number-value.js';
import { NumberView } from './number-view.js';

const KEY_STEPS: Record<string, number | undefined> = { ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 };

/**
 * A number, an amount of money or a percentage that is typed in the page's language and sent as `<input type="number">` sends it.
 *
 * @tag lumeo-number-input
 * @slot prefix - Before the text, inside the box.
 * @slot suffix - After the text, inside the box.
 * @csspart base - The box.
 * @csspart control - The native text input.
 * @csspart decrease - The button that steps down.
 * @csspart increase - The button that steps up.
 * @cssstate invalid - Shown as invalid, by its own `invalid` or by its field.
 * @fires {Event} input - On each edit or step, and when refused text becomes a number in a new language or currency.
 * @fires {Event} change - When an edit is committed, and after an `input` that was not typed.
 */
export class LumeoNumberInput extends FormControl {
  static override styles: CSSResultGroup = [FormControl.styles, textBoxStyles, iconButtonStyles, numberInputStyles];
  static override properties: PropertyDeclarations = {
    autocomplete: { reflect: true },
    currency: { reflect: true },
    percent: { type: Boolean, reflect: true },
    fractionDigits: { type: Number, attribute: 'fraction-digits', reflect: true },
    max: { reflect: true },
    min: { reflect: true },
    step: { reflect: true },
    placeholder: { reflect: true },
    readOnly: { type: Boolean, attribute: 'readonly', reflect: true },
    defaultValue: { attribute: 'value', reflect: true },
    value: { attribute: false, noAccessor: true },
    valueAsNumber: { attribute: false, noAccessor: true },
    type: { attribute: false, noAccessor: true },
  };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'enterkeyhint', 'inputmode', 'title'];
  }

  /** What the browser may fill in. With `off`, Back does not restore the value. */
  declare autocomplete: string;
  /** Shows the number as money, such as `EUR`, and allows that currency's decimal places. */
  declare currency: string;
  /** Shows 0.15 as 15%. `value`, `min`, `max` and `step` are all fractions, such as 0.15. */
  declare percent: boolean;
  /** How many decimal places are shown and, unless `step` is set, allowed. Nothing is rounded. Unset, it is -1. */
  declare fractionDigits: number;
  /** The highest number allowed, in canonical form. */
  declare max: string;
  /** The lowest number allowed, in canonical form. */
  declare min: string;
  /** A number, or `any`. Unset, it is 1 as in HTML, or the last place that `currency`, `percent` or `fraction-digits` shows. */
  declare step: string;
  /** Shown while there is no value. */
  declare placeholder: string;
  /** Takes focus and is sent, but cannot be changed. */
  declare readOnly: boolean;
  /** The value until it is edited, and after a reset. */
  declare defaultValue: string;

  readonly #rules = new NumberRules(this);
  readonly #view = new NumberView(this, (steps) => this.#stepByPerson(steps));
  protected readonly shadowContent: HTMLElement = this.#view.box;
  protected readonly control: HTMLInputElement = this.#view.input;
  protected override readonly wording: Wording = new Wording(this, this.innerAria);
  protected readonly valueHolder: NumberValue = new NumberValue(this, this.control, this.wording, this.#rules);
  readonly #editing = new NumberEditing(this.control, this.valueHolder);

  constructor() {
    super();
    for (const type of ['input', 'change', 'blur', 'keydown', 'keypress']) this.control.addEventListener(type, this);
  }

  /** Always `number`. */
  get type(): 'number' {
    return 'number';
  }

  set type(type: 'number') {
    setAttribute(this, 'type', type);
  }

  /** The number in canonical form, such as `1234.5`. It is `''` while the text is empty or cannot be read. */
  get value(): string {
    this[catchUp]();
    return this.valueHolder.current.canonical;
  }

  set value(value: string | number | null | undefined) {
    this.valueHolder.set(this.valueHolder.fromScript(value));
  }

  /** The value as a number, or `NaN`. */
  get valueAsNumber(): number {
    return parseFloat(this.value);
  }

  set valueAsNumber(number: number) {
    this.value = number;
  }

  /** @internal */
  get [wordsOwnErrors](): boolean {
    return !this.internals.validity.valueMissing;
  }

  /** Selects all the text. */
  select(): void {
    this.control.select();
  }

  /** Raises the value by this many steps, or by one. */
  stepUp(steps = 1): void {
    this.valueHolder.set({ canonical: this.#rules.step(this.value, steps, this.valueHolder.format) });
  }

  /** Lowers the value by this many steps, or by one. */
  stepDown(steps = 1): void {
    this.stepUp(-steps);
  }

  /** @internal */
  override handleEvent(event: Event): void {
    super.handleEvent(event);
    const { type } = event;
    if (type === 'keypress') submitOnEnter(event as KeyboardEvent, this);
    if (type === 'keydown') this.#stepByKey(event as KeyboardEvent);
    // An edit that ends with the text that it began with brings no `change`.
    if (type === 'blur') this.valueHolder.finishEdit();
    if (type === 'input' || type === 'change') {
      this.valueHolder.readText({ isCommitted: type === 'change' });
      if (!event.composed) emit(this, type);
    }
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    addSlotsWhenNeeded(this);
    return root;
  }

  protected override attributeChanged(name: string, value: string | null): void {
    this.#view.forwardAttribute(name, value);
    this.#rules.forwardAttribute(name, value);
  }

  protected syncView(): void {
    if (this.valueHolder.showText()) this.#editing.placeCaret();
    this.#view.sync(this.#rules, this.wording);
  }

  protected findFaults(): Faults {
    return findNumberFaults(this.valueHolder, this.#rules, this.wording);
  }

  #stepByKey(event: KeyboardEvent): void {
    const steps = KEY_STEPS[event.key];
    if (!steps || isComposing(event) || event.defaultPrevented) return;
    event.preventDefault();
    this.#stepByPerson(steps);
  }

  /** Gives whether the value has changed. */
  #stepByPerson(steps: number): boolean {
    const before = this.value;
    if (this.readOnly || isDisabled(this)) return false;
    // On a touch screen, focus would bring up the keyboard.
    if (!matchMedia('(pointer:coarse)').matches) this.focus();
    // Text that cannot be read is still the person's, and a step would wipe it out.
    if (!this.valueHolder.current.fault) this.stepUp(steps);
    if (this.value === before) return false;
    emit(this, 'input');
    emit(this, 'change');
    return true;
  }
}
