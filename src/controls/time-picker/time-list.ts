import type { ReactiveController } from '@lit/reactive-element';
import type { ChoiceBox } from '../base/choice/choice-box.js';
import { ChoiceList, type ListContent } from '../base/choice/choice-list.js';
import type { Choice } from '../base/choice/choices.js';
import type { Listbox } from '../base/choice/listbox.js';
import type { PopupHost } from '../base/popup/popup-controller.js';
import type { Wording } from '../base/wording.js';
import { isAllowed, listTimes } from './day-spans.js';
import { formatTime } from './time-format.js';
import { countsSeconds, type TimeLimits } from './time-limits.js';
import { HOUR, MINUTE } from './time.js';

export interface TimeListOptions {
  view: ChoiceBox;
  wording: Wording;
  /** The milliseconds since midnight, or NaN. */
  getTime(): number;
  getSpans(): TimeLimits[];
  onOpen?(): void;
  onPick(ms: number): void;
}

/** The times to pick from, under a text box. Only the value itself starts as the active row, so no key can round it. */
export class TimeList implements ReactiveController {
  readonly #options: TimeListOptions;
  readonly #list: ChoiceList;
  #choices: Choice[] = [];
  /** What the choices were made from. */
  #madeFor = '';
  #needsScroll = false;

  constructor(host: PopupHost, internals: ElementInternals, options: TimeListOptions) {
    const { view, wording } = options;
    this.#options = options;
    this.#list = new ChoiceList(host, internals, {
      view,
      wording,
      getContent: () => this.#getContent(),
      getStartRow: (choices) => {
        this.#needsScroll = true;
        return choices.findIndex(({ value }) => +value === options.getTime());
      },
      onOpen: () => {
        options.onOpen?.();
        host.requestUpdate();
      },
      onPick: (choice) => this.#pick(choice),
      onKey: (event) => event.target === view.control && this.#handleKey(event),
    });
    view.control.addEventListener('input', () => {
      // No row from before the key may stay active.
      this.#list.listbox?.show([]);
      host.requestUpdate();
    });
    host.addController(this);
  }

  open(): void {
    this.#list.open();
  }

  close(): void {
    this.#list.close();
  }

  closeIfLocked(): void {
    this.#list.closeIfLocked();
  }

  hostUpdated(): void {
    const list = this.#needsScroll ? this.#list.listbox?.element : undefined;
    const row = list?.querySelectorAll<HTMLElement>('[role=option]')[this.#nearestRow];
    if (list && row) list.scrollTop = row.offsetTop - (list.clientHeight - row.offsetHeight) / 2;
    this.#needsScroll = false;
  }

  /** The row nearest to the value. Without one, a list of the whole day starts at the present, and any other at its top. */
  get #nearestRow(): number {
    const times = this.#choices.map(({ value }) => +value);
    let wanted = this.#options.getTime();
    if (Number.isNaN(wanted)) {
      const now = new Date();
      const isWholeDay = times.at(-1)! - times[0] >= 23 * HOUR;
      wanted = isWholeDay ? now.getHours() * HOUR + now.getMinutes() * MINUTE : times[0];
    }
    const distances = times.map((time) => Math.abs(time - wanted));
    return distances.indexOf(Math.min(...distances));
  }

  #getContent(): ListContent {
    const { locale } = this.#options.wording;
    const time = this.#options.getTime();
    const spans = this.#options.getSpans();
    const situation = JSON.stringify([locale, time, spans]);
    if (situation !== this.#madeFor) {
      this.#madeFor = situation;
      this.#choices = spans.length ? this.#makeChoices(spans, time, locale) : [];
    }
    return { choices: this.#choices, chosen: [`${time}`] };
  }

  /** An allowed value has a row of its own, also between the round times. */
  #makeChoices(spans: TimeLimits[], time: number, locale: string): Choice[] {
    const [first] = spans;
    const times = new Set(listTimes(spans));
    if (isAllowed(time, spans)) times.add(time);
    return [...times]
      .sort((a, b) => +(a < first.min) - +(b < first.min) || a - b)
      .map((ms) => ({ value: `${ms}`, label: formatTime(ms, locale, countsSeconds(first)) }));
  }

  #pick({ value }: Choice): void {
    this.close();
    this.#options.onPick(+value);
  }

  /** Gives whether the key is used up. */
  #handleKey({ key, altKey }: KeyboardEvent): boolean {
    const { listbox } = this.#list;
    const isArrow = key === 'ArrowDown' || key === 'ArrowUp';
    if (!listbox) {
      const opened = isArrow ? this.#list.open() : undefined;
      // With Alt, an arrow only opens the list.
      if (opened && !altKey && !opened.active) opened.steerTo(this.#nearestRow);
      return isArrow;
    }

    const isEnter = key === 'Enter';
    const isClosingKey = isEnter || key === 'Tab' || (altKey && isArrow);
    if (!isClosingKey) return (isArrow || key.startsWith('Page')) && this.#steer(listbox, key);
    const picked = isEnter || listbox.isSteered ? listbox.active : undefined;
    if (picked) this.#pick(picked);
    else this.close();
    // Tab goes on to move focus, and an Enter that picked nothing goes on to submit.
    return isArrow || (isEnter && !!picked);
  }

  /** The first key leads to the row that is in view, and not to an end of the list. */
  #steer(listbox: Listbox, key: string): true {
    if (listbox.active) listbox.steer(key);
    else listbox.steerTo(this.#nearestRow);
    return true;
  }
}
