import { create, setAttribute } from '../../element/create.js';
import type { CalendarState } from './calendar-state.js';
import { firstWeekday, formatDay } from './day-format.js';
import { dayFrom, partsOf, toDate, today } from './day.js';
import { range } from './range.js';

/** Always six, so that the buttons of a popup above its control do not move from month to month. */
const WEEKS = 6;
/** The full stop or the word for "day" that some languages add to the number. */
const DAY_SUFFIX = /(?<=\p{Nd})\P{Nd}+$|日/u;

/** The column that a day stands in, from 0 to 6. */
export function columnOf(day: string, locale: string): number {
  return (toDate(day).getUTCDay() + 7 - firstWeekday(locale)) % 7;
}

function createWeekdayHeading(day: string, locale: string): HTMLElement {
  const short = formatDay(day, locale, { weekday: 'short' });
  const text = short.length > 4 ? formatDay(day, locale, { weekday: 'narrow' }) : short;
  return create('th', { part: 'weekday', abbr: formatDay(day, locale, { weekday: 'long' }) }, text);
}

/** The days of one month as a table. */
export class CalendarGrid {
  readonly element: HTMLElement = create('table', { part: 'grid', role: 'grid' });
  /** The cell that has the table's one tab stop. */
  cursorCell?: HTMLElement;

  readonly #pick: (day: string) => void;

  constructor(pick: (day: string) => void) {
    this.#pick = pick;
  }

  focus(): void {
    this.cursorCell!.focus({ preventScroll: true });
  }

  /** Shows the month of the cursor, which is the day that gets the tab stop. */
  show(cursor: string, state: CalendarState): void {
    const [year, month] = partsOf(cursor);
    const firstColumn = columnOf(dayFrom(year, month, 1), state.locale);
    const daysOf = (week: number): string[] =>
      range(0, 6).map((column) => dayFrom(year, month, week * 7 + column - firstColumn + 1));
    // The first week of the year 1 has days before the calendar starts, so the headings come from the second.
    const headings = daysOf(1).map((day) => createWeekdayHeading(day, state.locale));
    const weeks = range(0, WEEKS - 1).map((week) =>
      create('tr', {}, ...daysOf(week).map((day) => this.#createCell(day, cursor, state))),
    );

    const hadFocus = this.element.matches(':focus-within');
    const oldSections = [...this.element.children];
    this.element.append(create('thead', {}, create('tr', {}, ...headings)), create('tbody', {}, ...weeks));
    this.cursorCell!.tabIndex = 0;
    // Focus moves before its old cell goes, or it would leave the control.
    if (hadFocus) this.focus();
    for (const section of oldSections) section.remove();
  }

  #createCell(day: string, cursor: string, { min, max, value, locale }: CalendarState): HTMLElement {
    const isChosen = day === value;
    const isToday = day === today();
    const isOutside = day.slice(0, 7) !== cursor.slice(0, 7);
    const isAllowed = day >= min && day <= max;
    const parts = ['day', isChosen && 'selected', isToday && 'today', isOutside && 'outside'];
    const cell = create(
      'td',
      { part: parts.filter(Boolean).join(' '), 'aria-label': formatDay(day, locale, { dateStyle: 'full' }) },
      formatDay(day, locale, { day: 'numeric' }).replace(DAY_SUFFIX, ''),
    );
    setAttribute(cell, 'aria-selected', isChosen && 'true');
    setAttribute(cell, 'aria-current', isToday && 'date');
    setAttribute(cell, 'aria-disabled', !isAllowed && 'true');
    if (isAllowed) cell.onclick = () => this.#pick(day);
    if (day === cursor) this.cursorCell = cell;
    return cell;
  }
}
