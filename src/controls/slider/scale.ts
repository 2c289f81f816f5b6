import { parseDecimal, toHeldNumbers } from '../base/scale/held-numbers.js';

export interface ScaleAttributes {
  min: string;
  max: string;
  step: string;
  defaultValue: string;
}

/** A double holds 15 digits exactly, and the arithmetic here may spoil the last. */
const EXACT_DIGITS = 14;

const magnitudeOf = (number: number): number => Math.floor(Math.log10(number));

export function clamp(number: number, lowest: number, highest: number): number {
  return Math.max(lowest, Math.min(number, highest));
}

/** The numbers that a slider offers, by the rules of `<input type="range">`. That input cannot be asked: it rounds. */
export class Scale {
  readonly min: number;
  readonly max: number;
  /** There is none for `step="any"`. */
  readonly step?: number;
  /** The number that steps count from. */
  readonly #base: number;

  constructor({ min, max, step, defaultValue }: ScaleAttributes) {
    this.min = parseDecimal(min) ?? 0;
    this.max = Math.max(this.min, parseDecimal(max) ?? 100);
    if (step.toLowerCase() !== 'any') this.step = Math.max(0, parseDecimal(step) ?? 0) || 1;
    const [first] = toHeldNumbers(defaultValue);
    this.#base = parseDecimal(min) ?? (typeof first === 'number' ? first : 0);
  }

  get lowest(): number {
    return this.#snap(this.min, Math.ceil);
  }

  get highest(): number {
    return this.#snap(this.max, Math.floor);
  }

  get middle(): number {
    return this.nearest(this.min + this.#length / 2);
  }

  /** Whether it offers each whole number between its ends, and nothing else. */
  get isWhole(): boolean {
    return this.step === 1 && Number.isInteger(this.#base);
  }

  isOnStep(number: number): boolean {
    return !this.step || Number.isInteger(this.#stepsTo(number));
  }

  offers(number: number): boolean {
    return number >= this.min && number <= this.max && this.isOnStep(number);
  }

  /** The nearest number on offer. */
  nearest(number: number): number {
    return clamp(this.#snap(number, Math.round), this.lowest, this.highest);
  }

  /** The next number on offer above this one, or below it for a direction of -1. */
  next(number: number, direction: number): number {
    if (!this.step) return this.nearest(number + (direction * this.#length) / 100);
    return this.nearest(this.#snap(number, direction > 0 ? Math.floor : Math.ceil) + direction * this.step);
  }

  /** Like `next`, but a tenth of the scale away. */
  nextPage(number: number, direction: number): number {
    return this.nearest(number + direction * Math.max(this.#length / 10, this.step ?? 0));
  }

  /** How far along the track a number is, from 0 to 1. */
  fractionOf(number: number): number {
    return clamp((number - this.min) / this.#length || 0, 0, 1);
  }

  /** The number on offer at that part of the track. */
  at(fraction: number): number {
    const number = this.min + fraction * this.#length;
    if (this.step || fraction <= 0 || fraction >= 1 || !this.#length) return this.nearest(number);
    // A pointer tells about a thousand places apart. Further digits would be noise.
    const grain = 10 ** (magnitudeOf(this.#length) - 3);
    return this.nearest(Math.round(number / grain) * grain);
  }

  get #length(): number {
    return this.max - this.min;
  }

  /** In binary, 0.3 is 2.9999999999999996 steps of 0.1. */
  #stepsTo(number: number): number {
    const steps = (number - this.#base) / this.step!;
    return +steps.toFixed(clamp(EXACT_DIGITS - magnitudeOf(Math.abs(number) / this.step!), 1, 7));
  }

  #snap(number: number, round: (steps: number) => number): number {
    const snapped = this.step ? this.#base + round(this.#stepsTo(number)) * this.step : number;
    const decimals = EXACT_DIGITS - 1 - magnitudeOf(Math.max(Math.abs(this.min), Math.abs(this.max)));
    // This also turns -0, which would be shown with its sign, into 0.
    return +snapped.toFixed(clamp(decimals, 0, 100)) || 0;
  }
}
