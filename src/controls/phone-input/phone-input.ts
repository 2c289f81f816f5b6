import type { CSSResultGroup, PropertyDeclarations } from '@lit/reactive-element';
import { wordsOwnErrors } from '../../element/control-protocol.js';
import { create } from '../../element/create.js';
import { reportMistake } from '../../element/mistakes.js';
import { sayPhone } from '../../messages/sections/phone.js';
import { emit, isDisabled } from '../base/control-host.js';
import { FormControl } from '../base/form-control.js';
import { catchUp } from '../base/silent-edits.js';
import { textBoxStyles } from '../base/text/text-box.styles.js';
import { TextEntry } from '../base/text/text-entry.js';
import type { Faults } from '../base/value/faults.js';
import { Wording } from '../base/wording.js';
import { toCountry, type Country } from './countries.js';
import { CountryChooser } from './country-chooser.js';
import { findPhoneFaults } from './phone-faults.js';
import { phoneInputStyles } from './phone-input.styles.js';
import { PhoneValue } from './phone-value.js';

/**
 * A phone number that is typed in national or international form, and sent as `+493023125000`.
 *
 * @tag lumeo-phone-input
 * @csspart base - The box.
 * @csspart country - The country chooser.
 * @csspart control - The native input for the number.
 * @cssstate invalid - Shown as invalid, by its own `invalid` or by its field.
 * @fires {Event} input - On each edit of the text, and when another country is chosen for it.
 * @fires {Event} change - When an edit is committed.
 */
export class LumeoPhoneInput extends FormControl {
  static override styles: CSSResultGroup = [FormControl.styles, textBoxStyles, phoneInputStyles];
  static override properties: PropertyDeclarations = {
    country: { reflect: true },
    autocomplete: { reflect: true },
    placeholder: { reflect: true },
    readOnly: { type: Boolean, attribute: 'readonly', reflect: true },
    defaultValue: { attribute: 'value', reflect: true },
    value: { attribute: false, noAccessor: true },
  };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'enterkeyhint', 'inputmode', 'title'];
  }

  /** The country at first and after a reset, such as `DE`. Without it, the region of the page's language is used. */
  declare country: string;
  /** What the browser may fill in, which is `tel` unless set. With `off`, Back does not restore the value. */
  declare autocomplete: string;
  /** Shown while there is no value. */
  declare placeholder: string;
  /** Takes focus and is sent, but cannot be changed. */
  declare readOnly: boolean;
  /** The value until it is edited, and after a reset. */
  declare defaultValue: string;

  /** @internal */
  readonly [wordsOwnErrors] = true;

  readonly #entry = new TextEntry(this, { onType: (text) => this.#typed(text), onCommit: () => this.#committed() });
  readonly #chooser = new CountryChooser((country) => this.#choose(country));
  protected readonly control: HTMLInputElement = this.#entry.input;
  // A phone number runs left to right in every language, with its calling code on the left.
  protected readonly shadowContent: HTMLElement = create(
    'div',
    { part: 'base', class: 'box', dir: 'ltr' },
    this.#chooser.element,
    this.control,
  );
  protected override readonly wording: Wording = new Wording(this, this.innerAria);
  protected readonly valueHolder: PhoneValue = new PhoneValue(this, this.wording, {
    onReplace: () => this.#entry.discard(),
    takeSilentEdit: () => this.#entry.takeSilentEdit(),
  });

  constructor() {
    super();
    this.control.type = 'tel';
  }

  /** Always `tel`. */
  get type(): 'tel' {
    return 'tel';
  }

  /** The number in E.164 form, such as `+493023125000`. Text that is no real number is given whole, and blocks the form. */
  get value(): string {
    this[catchUp]();
    return this.valueHolder.textOf(this.valueHolder.current);
  }

  set value(value: string | null | undefined) {
    this[catchUp]();
    this.valueHolder.set(this.valueHolder.fromScript(value));
  }

  /** The number in international form, such as `+49 30 23125000`, or `''`. */
  get answerText(): string {
    const { value } = this;
    return this.valueHolder.reading.number?.formatInternational() ?? value;
  }

  /** Selects all the text of the number. */
  select(): void {
    this.control.select();
  }

  /** @internal */
  override adoptedCallback(): void {
    super.adoptedCallback();
    this.#chooser.renewStyles();
  }

  protected override attributeChanged(name: string, text: string | null): void {
    if (name === 'country' && text && !toCountry(text)) {
      reportMistake(this, `country="${text}" is not a country with phone numbers. Give its ISO code, such as GB.`);
    }
  }

  protected syncView(): void {
    const { shownText, reading } = this.valueHolder;
    this.#entry.show(shownText, this.placeholder, { autocomplete: 'tel', name: null, title: null });
    this.#chooser.show(reading.country, this.wording.locale, this.readOnly || isDisabled(this));
  }

  protected findFaults(): Faults | undefined {
    return findPhoneFaults(this.valueHolder.reading, this.required, this.wording);
  }

  protected override updateAria(): void {
    super.updateAria();
    const { locale, label } = this.wording;
    this.#chooser.setName(sayPhone('phoneCountry', locale, { label }));
  }

  #typed(text: string): void {
    this.valueHolder.given = this.valueHolder.withTyped(text);
    this.refresh();
  }

  #committed(): void {
    this.valueHolder.set(this.valueHolder.committed());
    emit(this, 'change');
  }

  /** With no number there is no edit to tell of, and a field would take one as its cue to say that it is empty. */
  #choose(country: Country): void {
    const hasText = !!this.value;
    const content = this.valueHolder.withCountry(country);
    if (hasText) this.valueHolder.commit(content);
    else this.valueHolder.set(content);
  }
}
