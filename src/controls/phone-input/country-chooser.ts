import { create, setAttribute, setText } from '../../element/create.js';
import { sayPhone } from '../../messages/sections/phone.js';
import { renewStyles } from '../../theme/sheets.js';
import { callingCodeOf, nameOf, sortedCountries, toCountry, type Country } from './countries.js';
import { countrySelectStyles } from './phone-input.styles.js';

function createOption(country: Country, locale: string): HTMLOptionElement {
  // The name comes first, so that typing finds it. The mark keeps the + on the left in right-to-left text.
  const text = country
    ? `${nameOf(country, locale)} (\u200e+${callingCodeOf(country)})`
    : sayPhone('phoneInternational', locale);
  return create('option', { value: country }, text);
}

/**
 * A native select of countries, lying unseen over a short label such as "DE +49". It has only the chosen option until
 * someone reaches for it, as a page may have many, and each would have some 250.
 */
export class CountryChooser {
  readonly #select = create('select', { autocomplete: 'off' });
  readonly #label = create('span', { 'aria-hidden': 'true' });
  readonly #selectHost = create('span', { class: 'select' });
  readonly element: HTMLElement = create('span', { part: 'country', class: 'country' }, this.#label, this.#selectHost);

  readonly #onChoose: (country: Country) => void;
  #country: Country = '';
  #locale = '';
  #hasAllOptions = false;

  constructor(onChoose: (country: Country) => void) {
    this.#onChoose = onChoose;
    // A label and `autofocus` give focus to the first control in a shadow root, but not to one in a root of its own.
    // So they go to the number, while Tab still stops here first.
    const root = this.#selectHost.attachShadow({ mode: 'open' });
    this.renewStyles();
    root.append(this.#select);
    for (const type of ['focus', 'pointerdown', 'input', 'change']) this.#select.addEventListener(type, this);
  }

  renewStyles(): void {
    renewStyles(this.#selectHost.shadowRoot!, [countrySelectStyles]);
  }

  show(country: Country, locale: string, isLocked: boolean): void {
    this.#select.disabled = isLocked;
    const isNewLanguage = locale !== this.#locale;
    // A render can come between a choice and its `change`, and must not undo the choice.
    if (country === this.#country && !isNewLanguage) return;
    this.#country = country;
    this.#locale = locale;
    setText(this.#label, `${country} +${callingCodeOf(country)}`.trim());
    if (isNewLanguage || !this.#hasAllOptions) this.#writeOptions();
    else this.#select.value = country;
  }

  setName(name: string): void {
    setAttribute(this.#select, 'aria-label', name);
  }

  handleEvent(event: Event): void {
    if (event.type === 'input') {
      // The phone input fires its own, once it has the new value.
      event.stopPropagation();
    } else if (event.type === 'change') {
      this.#onChoose(toCountry(this.#select.value));
      // The number may belong to another country than the one that was chosen.
      this.#select.value = this.#country;
    } else if (!this.#hasAllOptions) {
      this.#hasAllOptions = true;
      this.#writeOptions();
    }
  }

  #writeOptions(): void {
    const countries: Country[] = this.#hasAllOptions ? ['', ...sortedCountries(this.#locale)] : [this.#country];
    this.#select.replaceChildren(...countries.map((country) => createOption(country, this.#locale)));
    this.#select.value = this.#country;
  }
}
