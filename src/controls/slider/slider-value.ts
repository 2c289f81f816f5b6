import { emit, refresh, type ControlHost } from '../base/control-host.js';
import { heldNumberConversions, numbersIn, toHeldNumbers, type HeldNumbers } from '../base/scale/held-numbers.js';
import { FormValue } from '../base/value/form-value.js';
import { Scale, type ScaleAttributes } from './scale.js';

export type SliderHost = ControlHost & ScaleAttributes & { readonly range: boolean; readonly readOnly: boolean };

/** Where the thumbs are when nothing says otherwise. */
function restingPlaces(host: SliderHost): number[] {
  const scale = new Scale(host);
  return host.range ? [scale.lowest, scale.highest] : [scale.middle];
}

/** A slider's numbers. They are held as they were given and judged when read, so attributes may come in any order. */
export class SliderValue extends FormValue<HeldNumbers> {
  readonly #host: SliderHost;

  constructor(host: SliderHost) {
    super(
      host,
      heldNumberConversions((held) => (host.range ? (numbersIn(held, 2) ?? []) : (numbersIn(held, 1)?.[0] ?? null))),
      { getDefault: () => (host.hasAttribute('value') ? toHeldNumbers(host.defaultValue) : restingPlaces(host)) },
    );
    this.#host = host;
  }

  get scale(): Scale {
    return new Scale(this.#host);
  }

  /** A number for each thumb, unless there is no value or it cannot be read. */
  get numbers(): number[] | undefined {
    return numbersIn(this.current, this.#host.range ? 2 : 1);
  }

  /** The number that each thumb stands at, lowest first. */
  get places(): number[] {
    return this.numbers?.sort((a, b) => a - b) ?? restingPlaces(this.#host);
  }

  /** Puts a thumb on a number of the scale, or as near as the other allows, and fires `input`. Says if that is new. */
  move(thumb: number, wanted: number): boolean {
    const { places, scale } = this;
    places[thumb] = wanted;
    if (places[0] > places[1]) {
      // The other thumb may hold a number that is not on offer. It gives that up only when the two meet.
      places.fill(scale.nearest(places[1 - thumb]));
      places[thumb] = (thumb ? Math.max : Math.min)(wanted, places[thumb]);
    }
    return this.edit(places);
  }

  /** Replaces the value in an edit that is still under way, and fires `input`. Says if the value is new. */
  edit(held: HeldNumbers): boolean {
    const isNew = `${held}` !== `${this.current}`;
    if (isNew) this.given = held;
    refresh(this.#host);
    if (isNew) emit(this.#host, 'input');
    return isNew;
  }
}
