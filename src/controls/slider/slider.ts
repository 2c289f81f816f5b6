import type { CSSResultGroup, PropertyDeclarations } from '@lit/reactive-element';
import { wordsOwnErrors } from '../../element/control-protocol.js';
import { setAttribute } from '../../element/create.js';
import { reportMistake } from '../../element/mistakes.js';
import { Count } from '../base/attribute-properties.js';
import { FormControl } from '../base/form-control.js';
import { parseDecimal } from '../base/scale/held-numbers.js';
import type { Faults } from '../base/value/faults.js';
import { Wording } from '../base/wording.js';
import { SliderDrag } from './slider-drag.js';
import { findSliderFaults } from './slider-faults.js';
import { followKeys } from './slider-keys.js';
import { SliderText } from './slider-text.js';
import { SliderValue } from './slider-value.js';
import { SliderView } from './slider-view.js';
import { sliderStyles } from './slider.styles.js';

/**
 * A number, or a range of two, that is chosen by moving thumbs along a track.
 *
 * @tag lumeo-slider
 * @csspart base - The box around the value and the track.
 * @csspart value - The value as text.
 * @csspart track - The line that the thumbs move along.
 * @csspart fill - The chosen stretch of the track.
 * @csspart thumb - Each thumb.
 * @cssstate invalid - Shown as invalid, by its own `invalid` or by its field.
 * @fires {Event} input - Each time that the person moves a thumb to another number.
 * @fires {Event} change - At the end of a drag, and after each key.
 */
export class LumeoSlider extends FormControl {
  static override styles: CSSResultGroup = [FormControl.styles, sliderStyles];
  static override properties: PropertyDeclarations = {
    min: { reflect: true },
    max: { reflect: true },
    step: { reflect: true },
    range: { type: Boolean, reflect: true },
    currency: { reflect: true },
    percent: { type: Boolean, reflect: true },
    fractionDigits: { type: Count, attribute: 'fraction-digits', reflect: true },
    readOnly: { type: Boolean, attribute: 'readonly', reflect: true },
    defaultValue: { attribute: 'value', reflect: true },
    value: { attribute: false, noAccessor: true },
    type: { attribute: false, noAccessor: true },
  };

  /** The number at the start of the track. Unset, it is 0. */
  declare min: string;
  /** The number at the end of the track. Unset, it is 100. */
  declare max: string;
  /** The distance between the numbers on offer, or `any`. Unset, it is 1. */
  declare step: string;
  /** Gives it two thumbs, and makes its value an array of two numbers. */
  declare range: boolean;
  /** Shows the value as money, such as `EUR`. */
  declare currency: string;
  /** Shows 0.15 as 15%. */
  declare percent: boolean;
  /** How many digits are shown after the decimal sign. The value keeps all of its own. */
  declare fractionDigits: number;
  /** Takes focus and is sent, but cannot be changed. */
  declare readOnly: boolean;
  /** The value until it is edited, and after a reset: `20`, `20,80`, or empty for none. Unset, it is the middle, or both ends. */
  declare defaultValue: string;

  readonly #view = new SliderView();
  protected readonly shadowContent: HTMLElement = this.#view.base;
  protected override readonly wording: Wording = new Wording(this, this.innerAria);
  protected readonly valueHolder: SliderValue = new SliderValue(this);
  readonly #text = new SliderText(this, this.valueHolder, this.wording);

  constructor() {
    super();
    followKeys(this, this.valueHolder, this.#view.inputs);
    this.addController(new SliderDrag(this, this.valueHolder, this.#view));
  }

  /** Always `range`. */
  get type(): 'range' {
    return 'range';
  }

  set type(type: 'range') {
    setAttribute(this, 'type', type);
  }

  /** A number, or `null` for none. With `range`, two numbers, or `[]` for none. It is never clamped or rounded. */
  get value(): number | number[] | null {
    return this.valueHolder.model as number | number[] | null;
  }

  set value(value: number | readonly number[] | string | null | undefined) {
    this.valueHolder.model = value;
  }

  /** The value as a person would read it, or `''`. */
  get answerText(): string {
    return this.#text.answer;
  }

  /** @internal */
  get [wordsOwnErrors](): boolean {
    return true;
  }

  protected get control(): HTMLElement {
    return this.range ? this.#view.base : this.#view.inputs[0];
  }

  protected override attributeChanged(name: string, text: string | null): void {
    if (!text) return;
    const number = parseDecimal(text);
    if ((name === 'min' || name === 'max') && number === undefined) {
      reportMistake(this, `${name}="${text}" is not a number. Write one such as 10 or -0.5.`);
    }
    if (name === 'step' && !(number! > 0) && !/^any$/i.test(text)) {
      reportMistake(this, `step="${text}" is no step. Give a number above 0, or "any".`);
    }
  }

  protected syncView(): void {
    this.#view.sync(this, this.valueHolder, this.#text, this.wording.locale);
  }

  protected findFaults(): Faults {
    return { ...findSliderFaults(this, this.valueHolder, this.#text, this.wording), anchor: this.#thumbToMend };
  }

  protected override updateAria(): void {
    this.#view.setGrouped(this.range);
    super.updateAria();
    if (!this.range) return;
    const referencedLabel = this.ariaLabelledByElements?.map(({ textContent }) => textContent).join(' ');
    this.#view.describeThumbs(referencedLabel || this.wording.label, this.wording.locale);
  }

  get #thumbToMend(): HTMLElement {
    const { places, scale } = this.valueHolder;
    const firstRefused = places.findIndex((place) => !scale.offers(place));
    return this.#view.inputs[Math.max(0, firstRefused)];
  }
}
