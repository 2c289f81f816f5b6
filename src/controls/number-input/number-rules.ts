import { create, setAttribute } from '../../element/create.js';
import type { Faults } from '../base/value/faults.js';
import { countDecimals, movePoint, toCanonical, toNumber } from './canonical.js';
import type { NumberFormat } from './number-format.js';

/** `value` is among them because steps count from it when there is no `min`. */
const RULE_ATTRIBUTES = ['min', 'max', 'value', 'required', 'readonly'];

/** Keeps the number's decimal places, since in binary 1.07 - 1 is 0.07000000000000006. */
function addWhole(number: number, whole: number): number {
  const [, fraction, exponent] = /\d\.?(\d*)e(.+)/.exec(number.toExponential())!;
  const decimalPlaces = Math.max(0, Math.min(fraction.length - Number(exponent), 100));
  return Number((number + whole).toFixed(decimalPlaces));
}

interface RulesHost {
  readonly step: string;
  readonly defaultValue: string;
}

/**
 * HTML's rules for ranges and steps, as a native number input that is never shown applies them.
 * The step that a format implies is applied here instead, because a native input forgives a small remainder, and counts
 * its steps from the default value, which may itself have too many decimal places.
 */
export class NumberRules {
  readonly #host: RulesHost;
  readonly #native = create('input', { type: 'number' });

  constructor(host: RulesHost) {
    this.#host = host;
  }

  get min(): number {
    return toNumber(toCanonical(this.#native.min)) ?? -Infinity;
  }

  get max(): number {
    return toNumber(toCanonical(this.#native.max)) ?? Infinity;
  }

  forwardAttribute(name: string, value: string | null): void {
    if (RULE_ATTRIBUTES.includes(name)) setAttribute(this.#native, name, value);
  }

  /** The step in force: a number in canonical form, or `any`. */
  stepFor(format: NumberFormat): string {
    return this.#givenStep ?? movePoint('1', -format.heldDecimals);
  }

  /** How many decimal places a value may have, if that is all that the step asks of it. */
  allowedDecimals(format: NumberFormat): number | undefined {
    if (this.#isStepImplied(format)) return format.heldDecimals;
    const step = this.stepFor(format);
    if (step === 'any') return undefined;
    const decimals = countDecimals(step);
    const stepBase = toCanonical(this.#native.min) || toCanonical(this.#host.defaultValue);
    return movePoint(step, decimals) === '1' && countDecimals(stepBase) <= decimals ? decimals : undefined;
  }

  findFaults(canonical: string, format: NumberFormat): Faults {
    const native = this.#load(canonical, format);
    const hasTooManyDecimals = this.#isStepImplied(format) && countDecimals(canonical) > format.heldDecimals;
    if (!hasTooManyDecimals) return native;
    const { rangeUnderflow, rangeOverflow } = native.validity;
    return { validity: { rangeUnderflow, rangeOverflow, stepMismatch: true }, validationMessage: '' };
  }

  /** The value that is this many steps higher, or lower for a negative count. */
  step(canonical: string, steps: number, format: NumberFormat): string {
    if (this.#isStepImplied(format)) return this.#stepByPlace(canonical, steps, format.heldDecimals, true);
    // With `step="any"` a native input's own methods throw.
    if (this.#givenStep === 'any') return this.#stepByPlace(canonical, steps, format.shift, false);
    const native = this.#load(canonical, format);
    if (steps < 0) native.stepDown(-steps);
    else native.stepUp(steps);
    return native.value;
  }

  /** As in HTML, a step that is not a positive number counts as unset. */
  get #givenStep(): string | undefined {
    const step = this.#host.step.toLowerCase();
    return step === 'any' || Number(toCanonical(step)) > 0 ? step : undefined;
  }

  #isStepImplied(format: NumberFormat): boolean {
    return !format.isPlain && !this.#givenStep;
  }

  #load(canonical: string, format: NumberFormat): HTMLInputElement {
    setAttribute(this.#native, 'step', this.#isStepImplied(format) ? 'any' : this.#givenStep);
    this.#native.value = canonical;
    return this.#native;
  }

  /** Counts in units of one decimal place, such as cents. With `snaps`, it lands on a whole number of them. */
  #stepByPlace(canonical: string, steps: number, place: number, snaps: boolean): string {
    const toUnits = (number: number, round?: (units: number) => number): number => {
      const units = isFinite(number) ? Number(movePoint(`${number}`, place)) : number;
      return snaps && round ? round(units) : units;
    };
    const value = Number(canonical);
    if (!isFinite(toUnits(value) + steps)) return canonical;
    const wanted = addWhole(toUnits(value, steps < 0 ? Math.ceil : Math.floor), steps);
    const next = Math.max(toUnits(this.min, Math.ceil), Math.min(wanted, toUnits(this.max, Math.floor)));
    // As in HTML, a step never moves against its direction to reach a limit.
    const movesAsAsked = (next - toUnits(value)) * steps > 0;
    return !canonical || movesAsAsked ? movePoint(`${next}`, -place) : canonical;
  }
}
