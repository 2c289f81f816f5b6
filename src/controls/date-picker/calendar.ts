import { create, setAttribute, setText } from '../../element/create.js';
import { sayPicker, type pickerMessages } from '../../messages/sections/pickers.js';
import { firstWeekday, formatDay } from './day-format.js';
import { addDays, addMonths, clampDay, dayFrom, partsOf, toDate, today } from './day.js';

export interface CalendarState {
  locale: string;
  value: string;
  min: string;
  max: string;
}

/** How far the list of years reaches to each side. It is made anew around the year that is picked. */
const YEARS_AROUND = 120;

const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);

/** One month as a grid of days, under the controls that lead to other months. */
export class Calendar {
  readonly #previous = create('button', { part: 'previous', class: 'chevron', tabindex: '0' });
  readonly #next = create('button', { part: 'next', class: 'chevron', tabindex: '0' });
  readonly #month = create('select', { part: 'month' });
  readonly #year = create('select', { part: 'year' });
  readonly #status = create('span', { role: 'status' });
  readonly #grid = create('table', { part: 'grid', role: 'grid' });
  readonly #pick: (day: string) => void;
  #state!: CalendarState;
  /** The day that has the grid's tab stop, and whose month is shown. */
  #cursor = '';
  #cursorCell?: HTMLElement;

  constructor(parent: HTMLElement, pick: (day: string) => void) {
    const [month, year] = [this.#month, this.#year];
    this.#pick = pick;
    const jumps = [month, year].map((select) => create('label', {}, select, create('span', { class: 'chevron' })));
    const header = create('div', { part: 'header' }, this.#previous, ...jumps, this.#next);
    parent.append(header, this.#grid, this.#status);
    this.#previous.onclick = () => this.#moveTo(addMonths(this.#cursor, -1));
    this.#next.onclick = () => this.#moveTo(addMonths(this.#cursor, 1));
    // Turning to another month is no edit of the control.
    header.oninput = (event) => event.stopPropagation();
    header.onchange = () => {
      const [shownYear, shownMonth] = partsOf(this.#cursor);
      this.#moveTo(addMonths(this.#cursor, (+year.value - shownYear) * 12 + +month.value - shownMonth));
    };
  }

  show(state: CalendarState): void {
    if (JSON.stringify(state) === JSON.stringify(this.#state)) return;
    const cursor = state.value === this.#state?.value ? this.#cursor : state.value || today();
    this.#state = state;
    this.#moveTo(cursor);
  }

  focus(): void {
    this.#cursorCell!.focus({ preventScroll: true });
  }

  /** Gives whether the key is used up. */
  keyPressed({ key, code, shiftKey, target }: KeyboardEvent): boolean {
    const cursor = this.#cursor;
    const isInGrid = target === this.#cursorCell;
    // Tab goes round, as in any dialog. WebKitGTK gives Shift+Tab a code but no key.
    if ([key, code].includes('Tab') && (shiftKey ? target === this.#previous : isInGrid)) {
      (isInGrid ? this.#previous : this).focus();
      return true;
    }
    if (!isInGrid) return false;
    const forward = this.#grid.matches(':dir(rtl)') ? -1 : 1;
    const column = this.#columnOf(cursor);
    const days = {
      ArrowRight: forward,
      ArrowLeft: -forward,
      ArrowDown: 7,
      ArrowUp: -7,
      Home: -column,
      End: 6 - column,
    }[key];
    const months = { PageDown: 1, PageUp: -1 }[key];
    if (days !== undefined) this.#moveTo(addDays(cursor, days));
    else if (months) this.#moveTo(addMonths(cursor, shiftKey ? months * 12 : months));
    else if (key === 'Enter' || key === ' ') this.#pick(cursor);
    else return false;
    return true;
  }

  #columnOf(day: string): number {
    return (toDate(day).getUTCDay() + 7 - firstWeekday(this.#state.locale)) % 7;
  }

  #moveTo(day: string): void {
    const { min, max, locale } = this.#state;
    const cursor = (this.#cursor = clampDay(day, min, max));
    const title = formatDay(cursor, locale, { year: 'numeric', month: 'long' });
    setText(this.#status, (this.#grid.ariaLabel = title));
    this.#showHeader();
    this.#showDays();
  }

  #showHeader(): void {
    const { min, max, locale } = this.#state;
    const [year, month] = partsOf(this.#cursor);
    const name = (element: Element, key: keyof typeof pickerMessages): unknown =>
      (element.ariaLabel = sayPicker(key, locale));
    name(this.#previous, 'previousMonth');
    name(this.#next, 'nextMonth');
    name(this.#month, 'calendarMonth');
    name(this.#year, 'calendarYear');
    // A disabled button would drop the focus that it has.
    this.#previous.ariaDisabled = `${dayFrom(year, month, 1) <= min}`;
    this.#next.ariaDisabled = `${dayFrom(year, month + 1, 0) >= max}`;

    const fill = (select: HTMLSelectElement, numbers: number[], shown: number, dayOf: (n: number) => string): void => {
      const style = select === this.#year ? ({ year: 'numeric' } as const) : ({ month: 'short' } as const);
      const key = `${[locale, numbers]}`;
      // Replacing the options would end the select's own type-ahead.
      if (select.dataset.key !== key) {
        select.dataset.key = key;
        select.replaceChildren(...numbers.map((n) => new Option(formatDay(dayOf(n), locale, style), `${n}`)));
      }
      select.value = `${shown}`;
    };
    const [[firstYear, firstMonth], [lastYear, lastMonth]] = [min, max].map(partsOf);
    const months = range(year > firstYear ? 1 : firstMonth, year < lastYear ? 12 : lastMonth);
    const middle = Math.round(year / 100) * 100;
    const years = range(Math.max(firstYear, middle - YEARS_AROUND), Math.min(lastYear, middle + YEARS_AROUND));
    fill(this.#month, months, month, (n) => dayFrom(year, n, 1));
    fill(this.#year, years, year, (n) => dayFrom(n, 1, 1));
  }

  #showDays(): void {
    const { min, max, value, locale } = this.#state;
    const [year, month] = partsOf(this.#cursor);
    const lead = this.#columnOf(dayFrom(year, month, 1));
    const dayAt = (place: number): string => dayFrom(year, month, place - lead + 1);
    const now = today();
    const hadFocus = this.#grid.matches(':focus-within');
    const old = [...this.#grid.children];

    const heading = (place: number): HTMLElement => {
      const [short, narrow, long] = (['short', 'narrow', 'long'] as const).map((weekday) =>
        formatDay(dayAt(place + 7), locale, { weekday }),
      );
      return create('th', { part: 'weekday', abbr: long }, short.length > 4 ? narrow : short);
    };
    const cell = (place: number): HTMLElement => {
      const day = dayAt(place);
      const isOutside = partsOf(day)[1] !== month;
      const isAllowed = day >= min && day <= max;
      const parts = ['day', day === value && 'selected', day === now && 'today', isOutside && 'outside'];
      const element = create(
        'td',
        { part: parts.filter(Boolean).join(' '), 'aria-label': formatDay(day, locale, { dateStyle: 'full' }) },
        // Without the full stop or the word for "day" that some languages add.
        formatDay(day, locale, { day: 'numeric' }).replace(/(?<=\p{Nd})\P{Nd}+$|日/u, ''),
      );
      setAttribute(element, 'aria-selected', day === value && 'true');
      setAttribute(element, 'aria-current', day === now && 'date');
      setAttribute(element, 'aria-disabled', !isAllowed && 'true');
      if (isAllowed) element.onclick = () => this.#pick(day);
      if (day === this.#cursor) this.#cursorCell = element;
      return element;
    };
    // Always six weeks, so that the buttons of a popup above its control do not move from month to month.
    const week = (index: number, build = cell): HTMLElement =>
      create('tr', {}, ...range(index * 7, index * 7 + 6).map(build));
    this.#grid.append(
      create('thead', {}, week(0, heading)),
      create('tbody', {}, ...range(0, 5).map((index) => week(index))),
    );
    this.#cursorCell!.tabIndex = 0;
    // Focus moves before its old cell goes, or it would leave the control.
    if (hadFocus) this.focus();
    for (const section of old) section.remove();
  }
}
