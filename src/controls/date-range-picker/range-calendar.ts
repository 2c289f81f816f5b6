import { create, setText } from '../../element/create.js';
import { sayDateRange } from '../../messages/sections/date-ranges.js';
import type { PopupHost } from '../base/popup/popup-controller.js';
import type { Wording } from '../base/wording.js';
import { CalendarPopup } from '../date-picker/calendar-popup.js';
import { canChoose, type CalendarState, type DayMarks } from '../date-picker/calendar-state.js';
import type { DayRules } from '../date-picker/date-faults.js';
import { toDate } from '../date-picker/day.js';
import { formatRange, nameSide } from './range-format.js';
import { SIDES, type RangeTexts } from './range-value.js';

export interface RangeCalendarOptions {
  box: HTMLElement;
  endInput: HTMLInputElement;
  wording: Wording;
  getDays(): RangeTexts;
  getRules(): DayRules;
  onPick(days: RangeTexts): void;
}

/** A calendar in which one pick gives a range its start and the next its end. The control hears only of both. */
export class RangeCalendar {
  readonly popup: CalendarPopup;

  readonly #host: PopupHost;
  readonly #options: RangeCalendarOptions;
  readonly #prompt = create('div', { part: 'prompt', id: 'prompt' });
  /** A screen reader may ignore whatever is outside a modal dialog, so each side of it has a live region. */
  readonly #dialogStatus = create('span', { role: 'status' });
  readonly #boxStatus = create('span', { role: 'status' });
  /** The start that waits for its end, or `''`. */
  #start = '';
  #opensAtEnd = false;

  constructor(host: PopupHost, internals: ElementInternals, options: RangeCalendarOptions) {
    const { box, endInput, wording } = options;
    this.#host = host;
    this.#options = options;
    this.popup = new CalendarPopup(host, internals, {
      box,
      input: endInput,
      getState: () => this.#state,
      getNames: () => ({ name: sayDateRange('chooseDates', wording.locale), label: wording.label }),
      onOpen: (dialog, opener) => this.#opened(dialog, opener),
      onPick: (day) => this.#pick(day),
    });
    box.append(this.#boxStatus);
    // Whoever reads on through the page must not find dates that have since been replaced.
    box.addEventListener('focusout', () => setText(this.#boxStatus));
    host.addController(this);
  }

  hostUpdated(): void {
    this.#showPrompt();
  }

  get #state(): CalendarState {
    const { wording, getDays, getRules } = this.#options;
    const days = getDays();
    return {
      ...getRules(),
      locale: wording.locale,
      value: (this.#opensAtEnd && days.end) || days.start || days.end,
      markDay: (day, pointedDay) => this.#mark(day, days, pointedDay),
    };
  }

  #opened(dialog: HTMLElement, opener: HTMLElement): void {
    const { endInput, getDays, getRules } = this.#options;
    const { start, end } = getDays();
    this.#opensAtEnd = opener === endInput;
    const keepsStart = start && (this.#opensAtEnd || !end) && canChoose(start, getRules());
    this.#start = keepsStart ? start : '';
    setText(this.#dialogStatus);
    this.#showPrompt();
    dialog.append(this.#prompt, this.#dialogStatus);
    dialog.setAttribute('aria-describedby', this.#prompt.id);
  }

  #showPrompt(): void {
    const { locale } = this.#options.wording;
    setText(this.#prompt, sayDateRange(this.#start ? 'chooseEndDate' : 'chooseStartDate', locale));
  }

  #mark(day: string, held: RangeTexts, pointedDay: string): DayMarks {
    const days = this.#start ? { start: this.#start, end: '' } : held;
    const sides = SIDES.filter((side) => days[side] === day);
    const isInRange = !!days.start && day >= days.start && day <= days.end;
    const isInPreview = !!this.#start && day >= this.#start && day <= pointedDay;
    const parts = sides.map((side) => `range-${side}`);
    if (sides.length) parts.push('selected');
    if (isInRange) parts.push('in-range');
    if (isInPreview) parts.push('preview');
    const description = sides.map((side) => nameSide(side, this.#options.wording)).join(', ');
    return { isSelected: isInRange || sides.length > 0, parts, description: description || undefined };
  }

  #pick(day: string): void {
    const { wording, onPick } = this.#options;
    const { locale } = wording;
    if (!this.#start || day < this.#start) {
      this.#start = day;
      setText(this.#dialogStatus, sayDateRange('startDateChosen', locale, { start: toDate(day) }));
      this.#host.requestUpdate();
      return;
    }
    const days = { start: this.#start, end: day };
    this.popup.close();
    setText(this.#boxStatus, sayDateRange('datesChosen', locale, { dates: formatRange(days, locale) }));
    onPick(days);
  }
}
