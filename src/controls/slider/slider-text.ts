import { reportMistake } from '../../element/mistakes.js';
import { intlLocales } from '../../messages/language-tag.js';
import { saySlider } from '../../messages/sections/sliders.js';
import type { Wording } from '../base/wording.js';
import type { SliderValue } from './slider-value.js';

type NumberSettings = Element & { currency: string; percent: boolean; fractionDigits: number };

/** Writes a slider's numbers in the page's language, as `<lumeo-output>` does. */
export class SliderText {
  readonly #host: NumberSettings;
  readonly #value: SliderValue;
  readonly #wording: Wording;
  /** Making a formatter takes far longer than using it, and a drag wants one for every frame. */
  readonly #formatters = new Map<string, Intl.NumberFormat>();

  constructor(host: NumberSettings, value: SliderValue, wording: Wording) {
    this.#host = host;
    this.#value = value;
    this.#wording = wording;
  }

  /** The whole value, or `''` for none. */
  get answer(): string {
    const { numbers, current } = this.#value;
    if (!numbers) return current.join(', ');
    const [from, to] = numbers.map((number) => this.write(number));
    return to ? saySlider('sliderRange', this.#wording.locale, { from, to }) : from;
  }

  /** Only a number from a slider with no steps is rounded. Any other might look like one that it is not. */
  write(number: number): string {
    return this.#formatter(this.#host.getAttribute('step') !== 'any' || !this.#value.scale.offers(number)).format(
      number,
    );
  }

  writeExactly(number: number): string {
    return this.#formatter(true).format(number);
  }

  #formatter(isExact: boolean): Intl.NumberFormat {
    const { currency, percent, fractionDigits } = this.#host;
    const { locale } = this.#wording;
    const key = [locale, currency, percent, fractionDigits, isExact].join();
    if (!this.#formatters.has(key)) this.#formatters.set(key, this.#createFormatter(locale, isExact));
    return this.#formatters.get(key)!;
  }

  #createFormatter(locale: string, isExact: boolean): Intl.NumberFormat {
    const { currency, percent, fractionDigits } = this.#host;
    const digits = fractionDigits < 0 ? undefined : fractionDigits;
    const styleWithoutCurrency = percent ? 'percent' : 'decimal';
    try {
      return new Intl.NumberFormat(intlLocales(locale), {
        style: currency ? 'currency' : styleWithoutCurrency,
        currency: currency || undefined,
        minimumFractionDigits: digits,
        maximumFractionDigits: isExact ? 20 : (digits ?? (currency ? undefined : 20)),
      });
    } catch {
      reportMistake(this.#host, 'currency takes a code such as "EUR", and fraction-digits a number from 0 to 20.');
      return new Intl.NumberFormat(intlLocales(locale), { maximumFractionDigits: 20 });
    }
  }
}
