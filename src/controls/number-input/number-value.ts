import { emit, type ControlHost } from '../base/control-host.js';
import { TextGuard } from '../base/text/text-guard.js';
import { FormValue } from '../base/value/form-value.js';
import type { Wording } from '../base/wording.js';
import { movePoint, toCanonical, toNumber } from './canonical.js';
import { formatOf, type NumberFormat } from './number-format.js';
import type { NumberRules } from './number-rules.js';
import { isExact } from './number-text.js';

type NumberHost = ControlHost & { readonly defaultValue: string };

/** The largest JavaScript number, written out with its groups and a symbol, is shorter than this. */
const LONGEST_TEXT = 500;

export interface TypedNumber {
  /** The number in HTML's form. It is `''` while the text is empty or has a fault. */
  canonical: string;
  /** The text as it was typed, until the edit is committed or the format changes. */
  typed?: { text: string; format: NumberFormat };
  /** Why the text gives no number. */
  fault?: 'numberUnreadable' | 'numberTooLong';
}

/** A number, and the text that stands for it in a box. */
export class NumberValue extends FormValue<TypedNumber> {
  readonly #host: NumberHost;
  readonly #input: HTMLInputElement;
  readonly #wording: Wording;
  readonly #rules: NumberRules;
  readonly #guard: TextGuard;

  constructor(host: NumberHost, input: HTMLInputElement, wording: Wording, rules: NumberRules) {
    super(
      host,
      {
        toModel: ({ canonical }) => toNumber(canonical),
        // A form writes only what is meant to replace text that cannot be read.
        fromModel: (model) => (this.current.fault ? { canonical: toCanonical(model) } : this.fromScript(model)),
        toEntries: ({ canonical }) => canonical,
        // With no symbol, because after Back the page's script may not have set the currency yet.
        // "10.000" loses its zeros, or it would come back refused as thousands.
        toState: ({ canonical, typed, fault }) =>
          fault ? typed!.text : this.format.writeBare(canonical.replace(/(?<=\d)\.000$/, '')),
        fromState: (text) => this.#read(text, true),
      },
      {
        getDefault: () => ({ canonical: toCanonical(host.defaultValue) }),
        // An amount is sent the same however it was written: a server may refuse "1.500" or "1e3" as money.
        resolve: (held) => (this.format.isPlain ? held : { ...held, canonical: movePoint(held.canonical, 0) }),
        onReplace: (value) => {
          if (!value || !this.#isEcho(value.canonical)) this.#guard.acknowledge();
        },
      },
    );
    this.#host = host;
    this.#input = input;
    this.#wording = wording;
    this.#rules = rules;
    this.#guard = new TextGuard(input);
  }

  /** How the number is shown and read now. */
  get format(): NumberFormat {
    return formatOf(this.#host, this.#wording.locale);
  }

  /** What to hold for a script's value. An echo must not rewrite what is being typed, be it "1.0" or only "-". */
  fromScript(value: unknown): TypedNumber {
    const canonical = toCanonical(value);
    return this.#isEcho(canonical) ? this.current : { canonical };
  }

  /** Takes the text in the box as the value. Once committed, a number is written out to show how it was read. */
  readText({ isCommitted }: { isCommitted: boolean }): void {
    const value = this.#read(this.#input.value, isCommitted);
    this.#guard.acknowledge();
    this.set(value);
  }

  /** Shows other text for the same number, as if it had been typed. */
  beginEdit(text: string): void {
    this.set({ canonical: this.current.canonical, typed: { text, format: this.format } });
  }

  /** Writes out a number that is still as it was typed. */
  finishEdit(): void {
    this.takeSilentEdit();
    const { canonical, typed, fault } = this.current;
    if (typed && !fault) this.set({ canonical });
  }

  override takeSilentEdit(): void {
    if (this.#guard.hasUnheardText) this.readText({ isCommitted: false });
    // A form may hear of a new language, and ask, before the control has.
    else if (this.#isRefusalStale) this.set(this.#readAgain());
  }

  /** Gives whether the text in the box has changed. */
  showText(): boolean {
    if (this.#isRefusalStale) this.given = this.#readAgain();
    const { format } = this;
    const { canonical, typed } = this.current;
    const before = this.#input.value;
    this.#guard.show(typed?.format === format ? typed.text : format.write(canonical));
    return this.#input.value !== before;
  }

  /** Whether the text was refused in another language or currency than the present one. */
  get #isRefusalStale(): boolean {
    return !!this.given?.fault && this.given.typed!.format !== this.format;
  }

  #readAgain(): TypedNumber {
    const value = this.#read(this.given!.typed!.text, true);
    // A framework's model knows only what events tell it. They wait, as this may run while a property is being read.
    if (!value.fault) queueMicrotask(() => ['input', 'change'].forEach((type) => emit(this.#host, type)));
    return value;
  }

  #read(text: string, isCommitted: boolean): TypedNumber {
    const { format } = this;
    const typed = { text, format };
    const trimmed = text.trim();
    if (trimmed.length > LONGEST_TEXT) {
      return { canonical: '', typed, fault: /\p{L}/u.test(trimmed) ? 'numberUnreadable' : 'numberTooLong' };
    }
    const canonical = format.read(trimmed, this.#host.textContent, this.#rules.stepFor(format));
    if (canonical === undefined) return { canonical: '', typed, fault: 'numberUnreadable' };
    if (!isExact(canonical)) return { canonical: '', typed, fault: 'numberTooLong' };
    return isCommitted ? { canonical } : { canonical, typed };
  }

  #isEcho(canonical: string): boolean {
    return this.#input.matches(':focus') && toNumber(canonical) === toNumber(this.current.canonical);
  }
}
