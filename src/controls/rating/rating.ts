import type { CSSResultGroup, PropertyDeclarations } from '@lit/reactive-element';
import { wordsOwnErrors } from '../../element/control-protocol.js';
import { setAttribute } from '../../element/create.js';
import { reportMistake } from '../../element/mistakes.js';
import { saySlider } from '../../messages/sections/sliders.js';
import { Count } from '../base/attribute-properties.js';
import { clearButtonStyles } from '../base/clear-button.js';
import { isDisabled } from '../base/control-host.js';
import { FormControl } from '../base/form-control.js';
import { heldNumberConversions, numbersIn, toHeldNumbers, type HeldNumbers } from '../base/scale/held-numbers.js';
import type { Faults } from '../base/value/faults.js';
import { FormValue } from '../base/value/form-value.js';
import { Wording } from '../base/wording.js';
import { findRatingFaults } from './rating-faults.js';
import { followKeys, followPointer, type RatingActions } from './rating-input.js';
import { RatingView } from './rating-view.js';
import { ratingStyles } from './rating.styles.js';

const USUAL_STARS = 5;
const MOST_STARS = 100;

const isStarCount = (count: number): boolean => Number.isInteger(count) && count >= 1 && count <= MOST_STARS;

const ratingConversions = heldNumberConversions((held) => numbersIn(held, 1)?.[0] ?? null);

/**
 * A number of stars, chosen as among radio buttons.
 *
 * @tag lumeo-rating
 * @csspart base - The box around the stars and the button.
 * @csspart star - Each star.
 * @csspart value - The value as text, when it is not one of the stars.
 * @csspart clear - The button that takes an optional rating back.
 * @cssstate invalid - Shown as invalid, by its own `invalid` or by its field.
 * @fires {Event} input - When the person gives a rating, or takes it back.
 * @fires {Event} change - After `input`.
 */
export class LumeoRating extends FormControl {
  static override styles: CSSResultGroup = [FormControl.styles, clearButtonStyles, ratingStyles];
  static override properties: PropertyDeclarations = {
    max: { type: Count, reflect: true },
    readOnly: { type: Boolean, attribute: 'readonly', reflect: true },
    defaultValue: { attribute: 'value', reflect: true },
    value: { attribute: false, noAccessor: true },
    type: { attribute: false, noAccessor: true },
  };

  /** How many stars there are. Unset, there are five. */
  declare max: number;
  /** Takes focus and is sent, but cannot be changed. It may then hold a fraction, such as 4.5. */
  declare readOnly: boolean;
  /** The value until another is chosen, and after a reset. */
  declare defaultValue: string;

  readonly #view = new RatingView();
  protected readonly shadowContent: HTMLElement = this.#view.base;
  protected readonly control: HTMLElement = this.#view.group;
  protected override readonly wording: Wording = new Wording(this, this.innerAria);
  protected readonly valueHolder: FormValue<HeldNumbers> = new FormValue(this, ratingConversions, {
    getDefault: () => toHeldNumbers(this.defaultValue),
  });

  constructor() {
    super();
    const actions: RatingActions = { choose: (rating) => this.#choose(rating), clear: () => this.#clear() };
    followKeys(this, this.#view, actions);
    followPointer(this, this.#view, actions);
  }

  /** Always `rating`. */
  get type(): 'rating' {
    return 'rating';
  }

  set type(type: 'rating') {
    setAttribute(this, 'type', type);
  }

  /** The number of stars given, or `null`. It is never clamped or rounded. */
  get value(): number | null {
    return this.valueHolder.model as number | null;
  }

  set value(value: number | string | null | undefined) {
    this.valueHolder.model = value;
  }

  /** The value as a person would read it, such as "3 of 5 stars", or `''`. */
  get answerText(): string {
    const { value } = this;
    if (value === null) return this.valueHolder.current.join(', ');
    return saySlider('ratingStars', this.wording.locale, { value, count: this.#count });
  }

  /** @internal */
  get [wordsOwnErrors](): boolean {
    return true;
  }

  /** Moves focus to the chosen star, or else to the first. */
  override focus(options?: FocusOptions): void {
    this.#view.tabStop?.focus(options);
  }

  protected override attributeChanged(name: string, text: string | null): void {
    if (name === 'max' && text && !isStarCount(+text)) {
      reportMistake(this, `max="${text}" is no number of stars. Give a whole number from 1 to ${MOST_STARS}.`);
    }
  }

  protected syncView(): void {
    this.#view.sync({
      count: this.#count,
      rating: this.value ?? undefined,
      answer: this.answerText,
      locale: this.wording.locale,
      isDisabled: isDisabled(this),
      isReadOnly: this.readOnly,
    });
  }

  protected findFaults(): Faults {
    const faults = findRatingFaults(this.valueHolder.current, this.#count, this.required, this.wording);
    return { ...faults, anchor: this.#view.tabStop };
  }

  /** The button is seen to here, as it depends on what the field says: its label, and whether it is required. */
  protected override updateAria(): void {
    super.updateAria();
    const { label, locale } = this.wording;
    this.#view.showClearButton(this.#mayClear, this.valueHolder.current.length > 0, label, locale);
  }

  get #count(): number {
    return isStarCount(this.max) ? this.max : USUAL_STARS;
  }

  get #mayClear(): boolean {
    return !(this.required || this.innerAria.field?.required || this.readOnly || isDisabled(this));
  }

  #choose(rating: number): void {
    this.#view.stars[rating - 1].focus();
    if (rating !== this.value) this.valueHolder.commit([rating]);
  }

  #clear(): void {
    if (!this.#mayClear || !this.valueHolder.current.length) return;
    this.#view.stars[0].focus();
    this.valueHolder.commit([]);
  }
}
