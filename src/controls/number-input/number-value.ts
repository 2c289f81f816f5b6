import type { ControlHost } from '../base/control-host.js';
import { TextGuard } from '../base/text/text-guard.js';
import { FormValue } from '../base/value/form-value.js';
import type { Wording } from '../base/wording.js';
import { toCanonical, toNumber } from './canonical.js';
import { isExact, readNumber, writeNumber } from './number-text.js';

type NumberHost = ControlHost & { readonly defaultValue: string };

export interface TypedNumber {
  /** The number in HTML's form. It is `''` while the text is empty or has a fault. */
  canonical: string;
  /** The text as it was typed, until the edit is committed or the language changes. */
  typed?: { text: string; locale: string };
  /** Why the text gives no number. */
  fault?: 'numberUnreadable' | 'numberTooLong';
}

function readTyped(text: string, locale: string): TypedNumber {
  const canonical = readNumber(text, locale);
  const typed = { text, locale };
  if (canonical === undefined) return { canonical: '', typed, fault: 'numberUnreadable' };
  if (!isExact(canonical)) return { canonical: '', typed, fault: 'numberTooLong' };
  return { canonical, typed };
}

function textOf({ canonical, typed, fault }: TypedNumber, locale: string): string {
  return typed && (fault || typed.locale === locale) ? typed.text : writeNumber(canonical, locale);
}

/** A number, and the text that stands for it in a box. */
export class NumberValue extends FormValue<TypedNumber> {
  readonly #input: HTMLInputElement;
  readonly #wording: Wording;
  readonly #guard: TextGuard;

  constructor(host: NumberHost, input: HTMLInputElement, wording: Wording) {
    super(
      host,
      {
        toModel: ({ canonical }) => toNumber(canonical),
        // A form writes only what is meant to replace text that cannot be read.
        fromModel: (model) => (this.current.fault ? { canonical: toCanonical(model) } : this.fromScript(model)),
        toEntries: ({ canonical }) => canonical,
        toState: (value) => textOf(value, wording.locale),
        fromState: (text) => readTyped(text, wording.locale),
      },
      {
        getDefault: () => ({ canonical: toCanonical(host.defaultValue) }),
        onReplace: (value) => {
          if (!value || !this.#isEcho(value.canonical)) this.#guard.acknowledge();
        },
      },
    );
    this.#input = input;
    this.#wording = wording;
    this.#guard = new TextGuard(input);
  }

  /** What to hold for a script's value. An echo must not rewrite what is being typed, be it "1.0" or only "-". */
  fromScript(value: unknown): TypedNumber {
    const canonical = toCanonical(value);
    return this.#isEcho(canonical) ? this.current : { canonical };
  }

  /** Takes the text in the box as the value. Once committed, a number is written out to show how it was read. */
  readText({ isCommitted }: { isCommitted: boolean }): void {
    const value = readTyped(this.#input.value, this.#wording.locale);
    this.#guard.acknowledge();
    this.set(isCommitted && !value.fault ? { canonical: value.canonical } : value);
  }

  override takeSilentEdit(): void {
    if (this.#guard.hasUnheardText) this.readText({ isCommitted: false });
  }

  showText(): void {
    this.#guard.show(textOf(this.current, this.#wording.locale));
  }

  #isEcho(canonical: string): boolean {
    return this.#input.matches(':focus') && toNumber(canonical) === toNumber(this.current.canonical);
  }
}
