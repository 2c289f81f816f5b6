import { create, setAttribute } from '../../element/create.js';
import type { Faults } from '../base/value/faults.js';
import { toCanonical, toNumber } from './canonical.js';

/** `value` is among them because steps count from it when there is no `min`. */
const RULE_ATTRIBUTES = ['min', 'max', 'step', 'value', 'required', 'readonly'];

/** Keeps the number's decimal places, since in binary 1.07 - 1 is 0.07000000000000006. */
function addWhole(number: number, whole: number): number {
  const [, fraction, exponent] = /\d\.?(\d*)e(.+)/.exec(number.toExponential())!;
  const decimalPlaces = Math.max(0, Math.min(fraction.length - Number(exponent), 100));
  return Number((number + whole).toFixed(decimalPlaces));
}

/** HTML's rules for ranges and steps, as a native number input that is never shown applies them. */
export class NumberRules {
  readonly #native = create('input', { type: 'number' });

  get min(): number {
    return toNumber(toCanonical(this.#native.min)) ?? -Infinity;
  }

  get max(): number {
    return toNumber(toCanonical(this.#native.max)) ?? Infinity;
  }

  forwardAttribute(name: string, value: string | null): void {
    if (RULE_ATTRIBUTES.includes(name)) setAttribute(this.#native, name, value);
  }

  findFaults(canonical: string): Faults {
    this.#native.value = canonical;
    return this.#native;
  }

  /** The value that is this many steps higher, or lower for a negative count. */
  step(canonical: string, steps: number): string {
    const native = this.#native;
    native.value = canonical;
    if (native.step.toLowerCase() === 'any') this.#stepByOnes(steps);
    else if (steps < 0) native.stepDown(-steps);
    else native.stepUp(steps);
    return native.value;
  }

  /** With `step="any"` a native input's own methods throw. */
  #stepByOnes(steps: number): void {
    const { value } = this.#native;
    const next = Math.max(this.min, Math.min(addWhole(Number(value), steps), this.max));
    // As in HTML, a step never moves against its direction to reach a limit.
    const movesAsAsked = (next - Number(value)) * steps > 0;
    if (!value || movesAsAsked) this.#native.valueAsNumber = next;
  }
}
