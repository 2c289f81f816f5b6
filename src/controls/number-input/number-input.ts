import type { CSSResultGroup, PropertyDeclarations } from '@lit/reactive-element';
import { defaultModelValue, modelValue, wordsOwnErrors } from '../../element/control-protocol.js';
import { create, setAttribute } from '../../element/create.js';
import { languageOf } from '../../element/language.js';
import { iconButtonStyles } from '../../theme/icon-button.js';
import { sayControl } from '../../messages/sections/controls.js';
import { submitOnEnter } from '../base/implicit-submission.js';
import { textControlStyles } from '../base/text/text-box.styles.js';
import { WordedControl } from '../base/wording.js';
import { numberInputStyles } from './number-input.styles.js';
import { isExact, readNumber, writeNumber } from './number-text.js';
import { createStepper } from './stepper.js';

const FOR_THE_BOX = 'name autocomplete placeholder readonly enterkeyhint title'.split(' ');
const STEP_KEYS: Record<string, number> = { ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 };

/** What `<input type="number">` would keep of a value. */
function sanitise(value: unknown): string {
  const text = `${value ?? ''}`;
  return /^-?(\d+|\d*\.\d+)(e[+-]?\d+)?$/i.test(text) && isFinite(+text) ? text : '';
}

/** Keeps the number's decimal places, since in binary 1.07 - 1 is 0.07000000000000006. */
function addWhole(number: number, whole: number): number {
  const [, fraction, exponent] = /\d\.?(\d*)e(.+)/.exec(number.toExponential())!;
  return +(number + whole).toFixed(Math.max(0, Math.min(fraction.length - +exponent, 100)));
}

const toModel = (value: string): number | null => (value ? +value : null);

/**
 * A number that is typed in the page's language and sent as `<input type="number">` sends it.
 *
 * @tag lumeo-number-input
 * @slot prefix - Before the text, inside the box.
 * @slot suffix - After the text, inside the box.
 * @csspart base - The box.
 * @csspart control - The native text input.
 * @csspart decrease - The button that steps down.
 * @csspart increase - The button that steps up.
 * @cssstate invalid - Shown as invalid, by its own `invalid` or by its field.
 * @fires {Event} input - On each edit or step.
 * @fires {Event} change - When an edit is committed, and on each step.
 */
export class LumeoNumberInput extends WordedControl {
  static override styles: CSSResultGroup = [
    WordedControl.styles,
    textControlStyles,
    iconButtonStyles,
    numberInputStyles,
  ];
  static override properties: PropertyDeclarations = {
    autocomplete: { reflect: true },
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
  /** The highest number allowed, in canonical form. */
  declare max: string;
  /** The lowest number allowed, in canonical form. */
  declare min: string;
  /** As in HTML it is 1 unless set, so decimals need a smaller step, or `any`. */
  declare step: string;
  /** Shown while there is no value. */
  declare placeholder: string;
  /** Takes focus and is sent, but cannot be changed. */
  declare readOnly: boolean;
  /** The value until it is edited, and after a reset. */
  declare defaultValue: string;

  protected readonly control: HTMLInputElement = create('input', { part: 'control', role: 'spinbutton' });

  /** Holds the canonical value, and knows HTML's rules for ranges and steps. */
  readonly #native = create('input', { type: 'number' });
  readonly #steppers = [
    createStepper('decrease', 'M5 12h14', () => this.#stepByUser(-1)),
    createStepper('increase', 'M5 12h14M12 5v14', () => this.#stepByUser(1)),
  ];
  /** Why the text gives no value. */
  #fault?: 'numberUnreadable' | 'numberTooLong';
  #locale = 'en';
  #isDirty = false;
  #shownDefault?: string;

  /** Always `number`. */
  get type(): 'number' {
    return 'number';
  }

  set type(type: 'number') {
    setAttribute(this, 'type', type);
  }

  /** The number in canonical form, such as `1234.5`. It is `''` while the text is empty or cannot be read. */
  get value(): string {
    return this.#native.value;
  }

  set value(value: string | number | null | undefined) {
    const canonical = sanitise(value);
    // A host that echoes the value must not rewrite what is being typed, be it "1.0" or only "-".
    const isEcho = this.control.matches(':focus') && toModel(canonical) === toModel(this.value);
    if (!isEcho) this.#show(canonical);
    this.#edited();
  }

  /** The value as a number, or `NaN`. */
  get valueAsNumber(): number {
    return this.#native.valueAsNumber;
  }

  set valueAsNumber(number: number) {
    this.value = number;
  }

  /** @internal */
  get [modelValue](): unknown {
    return toModel(this.value);
  }

  /** @internal */
  set [modelValue](value: unknown) {
    if (this.#fault) this.#show('');
    this.value = value as number;
  }

  /** @internal */
  get [defaultModelValue](): unknown {
    return toModel(sanitise(this.defaultValue));
  }

  /** @internal */
  get [wordsOwnErrors](): boolean {
    return !!this.#fault;
  }

  /** Selects all the text. */
  select(): void {
    this.control.select();
  }

  /** Raises the value by this many steps, or by one. */
  stepUp(steps = 1): void {
    const native = this.#native;
    if (/^any$/i.test(this.step)) {
      const { value } = this;
      const sum = addWhole(+value, steps);
      const next = Math.max(+(sanitise(this.min) || -Infinity), Math.min(sum, +(sanitise(this.max) || sum)));
      // As in HTML, a step never moves against its direction to reach a limit.
      if (!value || (next - +value) * steps > 0) native.valueAsNumber = next;
    } else if (steps < 0) native.stepDown(-steps);
    else native.stepUp(steps);
    this.#show(native.value);
    this.#edited();
  }

  /** Lowers the value by this many steps, or by one. */
  stepDown(steps = 1): void {
    this.stepUp(-steps);
  }

  /** @internal */
  formResetCallback(): void {
    this.#isDirty = false;
    this.#shownDefault = undefined;
    this.refresh();
  }

  protected override restore(state: string): void {
    this.control.value = state;
    this.#read();
  }

  /** @internal */
  override handleEvent(event: Event): void {
    super.handleEvent(event);
    const { type, key, isComposing, keyCode } = event as KeyboardEvent;
    if (type === 'keypress') submitOnEnter(event as KeyboardEvent, this);
    if (type === 'keydown' && STEP_KEYS[key] && !isComposing && keyCode !== 229 && !event.defaultPrevented) {
      event.preventDefault();
      this.#stepByUser(STEP_KEYS[key]);
    }
    if (type === 'input' || type === 'change') {
      this.#read();
      // Shows how the text was understood.
      if (type === 'change' && !this.#fault) this.#show(this.value);
      if (!event.composed) this.emit(type);
    }
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    const [prefix, suffix] = ['prefix', 'suffix'].map((name) => create('slot', { name }));
    for (const type of ['input', 'change', 'keydown', 'keypress']) this.control.addEventListener(type, this);
    root.append(create('div', { part: 'base', class: 'box' }, prefix, this.control, suffix, ...this.#steppers));
    return root;
  }

  protected override attributeChanged(name: string, value: string | null): void {
    if (FOR_THE_BOX.includes(name)) setAttribute(this.control, name, value);
    if (/^(min|max|step|value|required|readonly)$/.test(name)) setAttribute(this.#native, name, value);
  }

  protected override sync(): void {
    const { control, isDisabled } = this;
    const locale = languageOf(this);
    const isNewLocale = locale !== this.#locale;
    this.#locale = locale;
    // Only a new default is written: a render may come between the first key and its `input` event.
    if (!this.#isDirty && this.#shownDefault !== this.defaultValue) {
      this.#shownDefault = this.defaultValue;
      this.#show(sanitise(this.defaultValue));
    } else if (isNewLocale && !this.#fault) this.#show(this.value);

    const { value } = this;
    const [min, max] = [this.min, this.max].map(sanitise);
    control.disabled = isDisabled;
    // The number pad of iOS has no minus sign.
    const needsLetters = !(min && +min >= 0) && CSS.supports('-webkit-touch-callout', 'none');
    setAttribute(control, 'inputmode', this.inputMode || (needsLetters ? 'text' : 'decimal'));
    for (const [name, text] of Object.entries({ now: value, min, max, text: control.value })) {
      setAttribute(control, `aria-value${name}`, text || null);
    }
    const label = this.spokenName;
    this.#steppers.forEach((button, isUp) => {
      const isAtLimit = !!value && (isUp ? !!max && +value >= +max : !!min && +value <= +min);
      button.disabled = isDisabled || this.readOnly || isAtLimit;
      setAttribute(button, 'aria-label', sayControl(isUp ? 'numberIncrease' : 'numberDecrease', locale, { label }));
    });

    this.setFormValue(value, this.#isDirty && this.autocomplete !== 'off' ? control.value : null);
    if (!this.#fault) this.setValidity(this.#native.validity, this.#native.validationMessage);
    else {
      const example = writeNumber(this.#example, locale);
      this.setValidity({ badInput: true }, sayControl(this.#fault, locale, { label, example }));
    }
  }

  get #example(): string {
    return /^any$|\./i.test(this.step) ? '12.5' : '12';
  }

  #edited(): void {
    this.#isDirty = true;
    this.refresh();
  }

  #show(canonical: string): void {
    const text = writeNumber(canonical, this.#locale);
    this.#fault = undefined;
    this.#native.value = canonical;
    if (this.control.value !== text) this.control.value = text;
  }

  #read(): void {
    const canonical = readNumber(this.control.value, this.#locale);
    this.#fault = canonical === undefined ? 'numberUnreadable' : isExact(canonical) ? undefined : 'numberTooLong';
    this.#native.value = this.#fault ? '' : canonical!;
    this.#edited();
  }

  #stepByUser(steps: number): boolean {
    const before = this.value;
    if (this.readOnly || this.isDisabled) return false;
    // On a touch screen, focus would bring up the keyboard.
    if (!matchMedia('(pointer:coarse)').matches) this.focus();
    // Text that cannot be read is still the person's, and a step would wipe it out.
    if (!this.#fault) this.stepUp(steps);
    if (this.value === before) return false;
    this.emit('input');
    this.emit('change');
    return true;
  }
}
