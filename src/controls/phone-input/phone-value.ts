import { textOf } from '../../element/value-text.js';
import type { ControlHost } from '../base/control-host.js';
import { FormValue, type FormValueOptions } from '../base/value/form-value.js';
import type { Wording } from '../base/wording.js';
import { callingCodeOf, countryOfLanguage, toCountry, type Country } from './countries.js';
import { readPhone, writePhone, type PhoneReading } from './read-phone.js';

interface PhoneHost extends ControlHost {
  readonly defaultValue: string;
  readonly country: string;
}

export interface PhoneContent {
  readonly text: string;
  /** The country that the text is read in. Until a person has chosen or typed, it follows the default. */
  readonly country?: Country;
  /** The box shows the text as it is, and not the number written out. */
  readonly isTyped?: boolean;
}

/** Saved state is the country and the box's text on a line each. Autofill gives a number alone. */
function fromState(state: string): Partial<PhoneContent> {
  const [, country, text] = /^(\w*)\n(.*)$/s.exec(state) ?? [];
  return text === undefined ? { text: state } : { text, country: toCountry(country), isTyped: true };
}

/** The text of a phone input and its country, and the number that they make. */
export class PhoneValue extends FormValue<PhoneContent> {
  readonly #host: PhoneHost;
  readonly #wording: Wording;
  #latest?: { text: string; country: Country; reading: PhoneReading };

  constructor(
    host: PhoneHost,
    wording: Wording,
    { onReplace, takeSilentEdit }: Omit<FormValueOptions<PhoneContent>, 'getDefault'>,
  ) {
    super(
      host,
      {
        toModel: (content) => this.textOf(content),
        fromModel: (model) => this.fromScript(model),
        toEntries: (content) => this.textOf(content),
        toState: () => `${this.#countryOfShownText}\n${this.shownText}`,
        fromState: (state) => ({ text: '', country: this.given?.country, ...fromState(state) }),
      },
      {
        getDefault: () => ({ text: host.defaultValue }),
        onReplace: (content) => {
          if (!content || content !== this.given) onReplace?.(content);
        },
        takeSilentEdit,
      },
    );
    this.#host = host;
    this.#wording = wording;
  }

  get reading(): PhoneReading {
    return this.#read(this.current);
  }

  get shownText(): string {
    return this.current.isTyped ? this.current.text : this.#writtenOut;
  }

  /** What a model and a post hold: the number in E.164 form, or else the text as it is. */
  textOf(content: PhoneContent): string {
    const { number, fault } = this.#read(content);
    return number?.number ?? (fault ? content.text : '');
  }

  /** What to hold for a script's value. A framework's echo keeps what is held, and so leaves the typing alone. */
  fromScript(value: unknown): PhoneContent {
    const text = textOf(value);
    const { given } = this;
    if (given && text === this.textOf(given)) return given;
    // A national number from a script must not be read in whichever country the last person typed in.
    return { text, country: text && !text.includes('+') ? undefined : given?.country };
  }

  /** What to hold while this text is being typed. */
  withTyped(text: string): PhoneContent {
    const content = { text, country: this.#countryOfShownText, isTyped: true };
    // A number that is dialled with 011 or 0011 means what it does only in the country that it was begun in.
    const followsNumber = text.includes('+');
    return followsNumber ? { ...content, country: this.#read(content).country || content.country } : content;
  }

  /** What to hold once the typing is over. A real number is written out, to show how it was read. */
  committed(): PhoneContent {
    const { number, country } = this.reading;
    return number && country ? { text: this.#writtenOut, country, isTyped: true } : { ...this.current };
  }

  /** What to hold when a country is chosen. The digits stay, and a calling code in front of them is replaced. */
  withCountry(country: Country): PhoneContent {
    const { number } = this.reading;
    const { international } = this.#read({ text: this.shownText, country: this.#countryOfShownText });
    let text = this.shownText;
    if (!country && number) text = number.formatInternational();
    else if (country && international) text = `+${callingCodeOf(country)}${international.rest}`;
    return { text, country, isTyped: true };
  }

  get #writtenOut(): string {
    const { number, country } = this.reading;
    return number ? writePhone(number, country) : this.current.text;
  }

  /** A script's +49 number is shown in national form, which must go on being read as German. */
  get #countryOfShownText(): Country {
    const { current, reading } = this;
    const isWrittenOut = !current.isTyped && reading.number;
    return (isWrittenOut && reading.country) || this.#countryOf(current);
  }

  #countryOf({ country }: PhoneContent): Country {
    return country ?? (toCountry(this.#host.country) || countryOfLanguage(this.#wording.locale));
  }

  #read(content: PhoneContent): PhoneReading {
    const { text } = content;
    const country = this.#countryOf(content);
    if (this.#latest?.text !== text || this.#latest.country !== country) {
      this.#latest = { text, country, reading: readPhone(text, country) };
    }
    return this.#latest.reading;
  }
}
