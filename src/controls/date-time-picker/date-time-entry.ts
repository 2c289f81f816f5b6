import { followWording } from '../../element/follow-wording.js';
import { languageOf } from '../../element/language.js';
import { emit, refresh, type ControlHost } from '../base/control-host.js';
import { TextEntry } from '../base/text/text-entry.js';
import type { Conversions } from '../base/value/conversions.js';
import { FormValue } from '../base/value/form-value.js';
import { unreadText, type DayLimits } from '../date-picker/day.js';
import { givenText } from '../time-picker/time-value.js';
import { HALVES, joinHalves, splitHalves, type Half, type Halves } from './date-time.js';
import { readDateTime, readHalf } from './read-date-time.js';

type Host = ControlHost & { readonly defaultValue: string; readonly readOnly: boolean };

function conversionsFor(host: Element): Conversions<Halves> {
  return {
    toModel: joinHalves,
    fromModel: (model) => splitHalves(givenText(model, host)),
    toEntries: joinHalves,
    // No box holds a line break. Autofill gives a bare value.
    toState: ({ date, time }) => `${date}\n${time}`,
    fromState: (text) => {
      const [date, time] = text.split('\n');
      return time === undefined ? splitHalves(text) : { date, time };
    },
  };
}

/** The two text boxes of a date-time picker, and the value that is worked out from them. */
export class DateTimeEntry {
  readonly boxes: Record<Half, TextEntry>;
  readonly holder: FormValue<Halves>;

  readonly #host: Host;
  readonly #getDayLimits: () => DayLimits;
  /** The value before an edit that is not committed yet. */
  #valueBefore?: string;
  /** A `change` has just been fired, which a framework may answer after focus has left. */
  #expectsEcho = false;

  constructor(host: Host, getDayLimits: () => DayLimits) {
    this.#host = host;
    this.#getDayLimits = getDayLimits;
    this.boxes = { date: this.#createBox('date'), time: this.#createBox('time') };
    this.holder = new FormValue(host, conversionsFor(host), {
      getDefault: () => splitHalves(givenText(host.defaultValue, host)),
      onReplace: () => {
        this.#valueBefore = undefined;
        for (const half of HALVES) this.boxes[half].discard();
      },
      takeSilentEdit: () => HALVES.forEach((half) => this.boxes[half].takeSilentEdit()),
    });
    followWording(host, () => this.#readAgain());
  }

  get value(): string {
    return joinHalves(this.holder.current);
  }

  /** Replaces the value as a script does. Half a value reads as `''`, and must outlast a framework's echo of that. */
  assign(value: unknown): void {
    const text = givenText(value, this.#host);
    const isInUse = this.#expectsEcho || this.#host.matches(':focus-within');
    const isEcho = isInUse && this.holder.given && text === this.value;
    if (!isEcho) this.holder.set(splitHalves(text));
  }

  /** Replaces one half or both as a person does, with events. */
  enter(halves: Partial<Halves>): void {
    const { current } = this.holder;
    const given = HALVES.filter((half) => half in halves);
    if (given.every((half) => halves[half] === current[half] && this.boxes[half].typed === undefined)) return;
    for (const half of given) this.boxes[half].discard();
    this.#edit(halves);
    emit(this.#host, 'input');
    this.#announce();
  }

  #createBox(half: Half): TextEntry {
    const box = new TextEntry(this.#host, {
      onType: (text) => this.#edit({ [half]: this.#read(half, text) || unreadText(text) }),
      onCommit: () => this.#committed(half),
    });
    box.input.addEventListener('paste', (event) => this.#pasted(event));
    return box;
  }

  #read(half: Half, text = ''): string {
    return readHalf(half, text, languageOf(this.#host), this.#getDayLimits());
  }

  #readBoth(text = ''): Halves | undefined {
    return readDateTime(text, languageOf(this.#host), this.#getDayLimits());
  }

  #edit(halves: Partial<Halves>): void {
    this.#valueBefore ??= this.value;
    this.holder.given = { ...this.holder.current, ...halves };
    refresh(this.#host);
  }

  /** As in a native input, there is no `change` on the way from no value to half of one. */
  #announce(): void {
    const isChanged = this.#valueBefore !== undefined && this.#valueBefore !== this.value;
    this.#valueBefore = undefined;
    if (!isChanged) return;
    this.#expectsEcho = true;
    setTimeout(() => (this.#expectsEcho = false));
    emit(this.#host, 'change');
  }

  /** Writes the half out in full, so that the person sees how it was read. Unread text stays as it was typed. */
  #committed(half: Half): void {
    const box = this.boxes[half];
    const both = this.#readBoth(box.typed);
    if (both) return this.enter(both);
    if (this.#read(half, box.typed)) box.discard();
    refresh(this.#host);
    this.#announce();
  }

  #pasted(event: ClipboardEvent): void {
    const both = !this.#host.readOnly && this.#readBoth(event.clipboardData?.getData('text/plain'));
    if (!both) return;
    event.preventDefault();
    this.enter(both);
  }

  /** What a person typed may be a date or a time in the new language. */
  #readAgain(): void {
    for (const half of HALVES) {
      const { typed } = this.boxes[half];
      const held = this.holder.current[half];
      if (!typed || unreadText(typed) !== held) continue;
      const read = this.#read(half, typed);
      const halves = this.#readBoth(typed) ?? (read && read !== held && { [half]: read });
      if (halves) this.enter(halves);
    }
  }
}
