import { setAttribute } from '../../element/create.js';
import { sayControl } from '../../messages/sections/controls.js';
import { isDisabled } from '../base/control-host.js';
import { createBox } from '../base/text/input-box.js';
import type { Wording } from '../base/wording.js';
import { toCanonical } from './canonical.js';
import type { NumberRules } from './number-rules.js';
import { createStepper } from './stepper.js';

const FORWARDED_ATTRIBUTES = ['name', 'autocomplete', 'placeholder', 'readonly', 'enterkeyhint', 'title'];

interface NumberHost extends HTMLElement {
  readonly value: string;
  readonly min: string;
  readonly max: string;
  readonly readOnly: boolean;
}

/** A text box that is announced as a spin button, with a button for each direction. */
export class NumberView {
  readonly box: HTMLElement;
  readonly input: HTMLInputElement;

  readonly #host: NumberHost;
  readonly #decrease: HTMLButtonElement;
  readonly #increase: HTMLButtonElement;

  /** `step` says whether anything changed. */
  constructor(host: NumberHost, step: (steps: number) => boolean) {
    const { box, input } = createBox();
    this.box = box;
    this.input = input;
    this.#host = host;
    this.#decrease = createStepper('decrease', 'M5 12h14', () => step(-1));
    this.#increase = createStepper('increase', 'M5 12h14M12 5v14', () => step(1));
    input.role = 'spinbutton';
    box.append(this.#decrease, this.#increase);
  }

  forwardAttribute(name: string, value: string | null): void {
    if (FORWARDED_ATTRIBUTES.includes(name)) setAttribute(this.input, name, value);
  }

  sync({ min, max }: NumberRules, { locale, label }: Wording): void {
    const { input } = this;
    const host = this.#host;
    const { value } = host;
    input.disabled = isDisabled(host);
    // The number pad of iOS has no minus sign.
    const needsFullKeyboard = min < 0 && CSS.supports('-webkit-touch-callout', 'none');
    setAttribute(input, 'inputmode', host.inputMode || (needsFullKeyboard ? 'text' : 'decimal'));
    setAttribute(input, 'aria-valuenow', value || null);
    setAttribute(input, 'aria-valuemin', toCanonical(host.min) || null);
    setAttribute(input, 'aria-valuemax', toCanonical(host.max) || null);
    setAttribute(input, 'aria-valuetext', input.value || null);

    const isLocked = input.disabled || host.readOnly;
    this.#decrease.disabled = isLocked || (!!value && Number(value) <= min);
    this.#increase.disabled = isLocked || (!!value && Number(value) >= max);
    setAttribute(this.#decrease, 'aria-label', sayControl('numberDecrease', locale, { label }));
    setAttribute(this.#increase, 'aria-label', sayControl('numberIncrease', locale, { label }));
  }
}
