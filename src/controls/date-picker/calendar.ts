import { create, setText } from '../../element/create.js';
import { CalendarGrid, columnOf } from './calendar-grid.js';
import { CalendarHeader } from './calendar-header.js';
import { canChoose, type CalendarState } from './calendar-state.js';
import { formatDay } from './day-format.js';
import { addDays, addMonths, clampDay, monthOf, today } from './day.js';

/** One month as a grid of days, under the controls that lead to other months. */
export class Calendar {
  readonly #header = new CalendarHeader((months) => this.#moveTo(addMonths(this.#cursor, months)));
  readonly #grid = new CalendarGrid((day) => this.#pick(day));
  readonly #status = create('span', { role: 'status' });
  readonly #onPick: (day: string) => void;
  #state!: CalendarState;
  /** The day that has the grid's tab stop, and whose month is shown. */
  #cursor = '';

  constructor(parent: HTMLElement, onPick: (day: string) => void) {
    this.#onPick = onPick;
    parent.append(this.#header.element, this.#grid.element, this.#status);
  }

  show(state: CalendarState): void {
    const isNewValue = state.value !== this.#state?.value;
    this.#state = state;
    this.#moveTo(isNewValue ? state.value || today() : this.#cursor);
  }

  focus(): void {
    this.#grid.focus();
  }

  /** Gives whether the key is used up. */
  handleKey(event: KeyboardEvent): boolean {
    const { key, code, shiftKey, target } = event;
    const isInGrid = target === this.#grid.cursorCell;
    // Tab goes round, as in any dialog. WebKitGTK gives Shift+Tab a code but no key.
    const isTab = key === 'Tab' || code === 'Tab';
    if (isTab && shiftKey && target === this.#header.previous) {
      this.#grid.focus();
    } else if (!isInGrid) {
      return false;
    } else if (isTab && !shiftKey) {
      this.#header.previous.focus();
    } else if (key === 'Enter' || key === ' ') {
      this.#pick(this.#cursor);
    } else {
      const day = this.#dayAfterKey(event);
      if (!day) return false;
      this.#moveTo(day);
    }
    return true;
  }

  #pick(day: string): void {
    if (!canChoose(day, this.#state)) return;
    // The calendar may stay open. Its keys then go on from here, but its month must not turn under the pointer.
    if (monthOf(day) === monthOf(this.#cursor)) this.#moveTo(day);
    this.#onPick(day);
  }

  /** The day that a key leads to from the cursor, if it is such a key. */
  #dayAfterKey({ key, shiftKey }: KeyboardEvent): string | undefined {
    const cursor = this.#cursor;
    const forward = this.#grid.element.matches(':dir(rtl)') ? -1 : 1;
    const column = columnOf(cursor, this.#state.locale);
    const days = {
      ArrowRight: forward,
      ArrowLeft: -forward,
      ArrowDown: 7,
      ArrowUp: -7,
      Home: -column,
      End: 6 - column,
    }[key];
    if (days !== undefined) return addDays(cursor, days);
    const pages = { PageDown: 1, PageUp: -1 }[key];
    if (pages !== undefined) return addMonths(cursor, shiftKey ? pages * 12 : pages);
    return undefined;
  }

  #moveTo(day: string): void {
    const state = this.#state;
    this.#cursor = clampDay(day, state.min, state.max);
    const title = formatDay(this.#cursor, state.locale, { year: 'numeric', month: 'long' });
    this.#grid.element.ariaLabel = title;
    setText(this.#status, title);
    this.#header.show(this.#cursor, state);
    this.#grid.show(this.#cursor, state);
  }
}
