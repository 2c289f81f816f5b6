import { create } from '../../element/create.js';
import { followWording } from '../../element/follow-wording.js';
import { languageOf } from '../../element/language.js';
import { isEqual } from '../../model/compare.js';
import { sayPicker } from '../../messages/sections/pickers.js';
import { emit, refresh, type ControlHost } from '../base/control-host.js';
import { TextEntry } from '../base/text/text-entry.js';
import type { FormValue } from '../base/value/form-value.js';
import { dayPattern, formatDay } from '../date-picker/day-format.js';
import { LAST_DAY, unreadText, type DayLimits } from '../date-picker/day.js';
import { readDay } from '../date-picker/read-day.js';
import { daysOf, SIDES, type RangeTexts, type Side } from './range-value.js';
import { readRange } from './read-range.js';

/** Right-to-left dates hold marks that take no room. */
const visibleLength = (text: string): number => text.replace(/\p{Cf}/gu, '').length;

/** The two text boxes of a range. Work in both is one edit, with one `change` when the person leaves them. */
export class RangeEntry {
  readonly element: HTMLElement;

  readonly #host: ControlHost;
  readonly #value: FormValue<RangeTexts>;
  readonly #getLimits: () => DayLimits;
  readonly #entries: Record<Side, TextEntry>;
  /** The sides whose text was typed, and is no day. */
  readonly #unread = new Set<Side>();
  /** `:focus` will not do, as a box has lost that by the time of its `change`. */
  #hasFocus = false;
  #owesChange = false;

  constructor(host: ControlHost, value: FormValue<RangeTexts>, getLimits: () => DayLimits) {
    this.#host = host;
    this.#value = value;
    this.#getLimits = getLimits;
    this.#entries = { start: this.#createEntry('start'), end: this.#createEntry('end') };
    const separator = create('span', { part: 'separator', 'aria-hidden': 'true' }, '–');
    this.element = create('div', { class: 'dates' }, this.input('start'), separator, this.input('end'));
    followWording(host, () => this.#readInNewLanguage());
  }

  input(side: Side): HTMLInputElement {
    return this.#entries[side].input;
  }

  /** Whether this is only what a framework has read and handed back, which has no place for half-typed text. */
  isEcho(texts: RangeTexts): boolean {
    if (!isEqual(texts, daysOf(this.#value.current))) return false;
    const isAtWork = this.#owesChange || SIDES.some((side) => this.#entries[side].isTyping);
    // Once the person has left, an empty value is a script's way to clear the boxes.
    return isAtWork || (this.#unread.size > 0 && !!(texts.start || texts.end));
  }

  /** Forgets the typing, because the value has been given in another way. */
  discard(): void {
    for (const side of SIDES) this.#entries[side].discard();
    this.#unread.clear();
    this.#owesChange = false;
  }

  takeSilentEdit(): void {
    for (const side of SIDES) this.#entries[side].takeSilentEdit();
  }

  show(): void {
    const locale = languageOf(this.#host);
    const texts = this.#value.current;
    const days = daysOf(texts);
    const pattern = dayPattern(locale, sayPicker('dateLetters', locale));
    for (const side of SIDES) {
      this.#entries[side].show(days[side] ? formatDay(days[side], locale) : texts[side], pattern);
    }
    const length = Math.max(visibleLength(pattern), visibleLength(formatDay(LAST_DAY, locale)));
    this.element.style.setProperty('--_date-width', `${length}ch`);
  }

  #createEntry(side: Side): TextEntry {
    const entry = new TextEntry(this.#host, {
      onType: (text) => this.#edit(side, text),
      onCommit: () => this.#committed(side),
    });
    const { input } = entry;
    input.part.add(side);
    input.addEventListener('paste', (event) => this.#pasted(event));
    input.addEventListener('focus', () => (this.#hasFocus = true));
    input.addEventListener('blur', ({ relatedTarget }) => {
      this.#hasFocus = this.element.contains(relatedTarget as Node | null);
      if (!this.#hasFocus) this.#fireOwedChange();
    });
    input.addEventListener('keypress', ({ key, isComposing }) => {
      if (key === 'Enter' && !isComposing) this.#fireOwedChange();
    });
    return entry;
  }

  #readDay(text: string): string {
    const { min, max } = this.#getLimits();
    return readDay(text, languageOf(this.#host), min, max);
  }

  #readRange(text = ''): RangeTexts | undefined {
    return readRange(text, languageOf(this.#host), this.#getLimits());
  }

  #edit(side: Side, text: string): void {
    const day = this.#readDay(text);
    if (day || !text) this.#unread.delete(side);
    else this.#unread.add(side);
    this.#value.given = { ...this.#value.current, [side]: day || unreadText(text) };
    refresh(this.#host);
  }

  #pasted(event: ClipboardEvent): void {
    const range = this.#readRange(event.clipboardData?.getData('text/plain'));
    if (!range || event.defaultPrevented || (event.target as HTMLInputElement).readOnly) return;
    event.preventDefault();
    this.#value.commit(range);
  }

  /** Writes the day out in full, so that the person sees how it was read. */
  #committed(side: Side): void {
    const entry = this.#entries[side];
    // A whole range may also have been typed or dropped.
    const range = this.#readRange(entry.typed);
    if (range) return this.#value.commit(range);
    entry.discard();
    refresh(this.#host);
    this.#oweChange();
  }

  /** A day that has been read keeps its meaning. So does text from a script, which was never in any language. */
  #readInNewLanguage(): void {
    const texts = this.#value.current;
    const readable = [...this.#unread].filter((side) => this.#readDay(texts[side]));
    if (!readable.length) return;
    for (const side of readable) {
      this.#entries[side].discard();
      this.#edit(side, texts[side]);
    }
    emit(this.#host, 'input');
    this.#oweChange();
  }

  #oweChange(): void {
    this.#owesChange = true;
    if (!this.#hasFocus) this.#fireOwedChange();
  }

  #fireOwedChange(): void {
    if (!this.#owesChange) return;
    this.#owesChange = false;
    emit(this.#host, 'change');
  }
}
