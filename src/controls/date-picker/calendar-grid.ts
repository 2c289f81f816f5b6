import { create, setAttribute } from '../../element/create.js';
import { canChoose, type CalendarState } from './calendar-state.js';
import { firstWeekday, formatDay } from './day-format.js';
import { dayFrom, partsOf, toDate, today } from './day.js';
import { range } from './range.js';

/** Always six, so that the buttons of a popup above its control do not move from month to month. */
const WEEKS = 6;
/** The full stop or the word for "day" that some languages add to the number. */
const DAY_SUFFIX = /(?<=\p{Nd})\P{Nd}+$|日/u;

const monthOf = (day: string): string => day.slice(0, 7);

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
  #cells: [day: string, cell: HTMLElement][] = [];
  /** The month and the locale that the cells were made for. */
  #builtFor = '';

  constructor(pick: (day: string) => void) {
    this.#pick = pick;
  }

  focus(): void {
    this.cursorCell!.focus({ preventScroll: true });
  }

  /** Shows the month of the cursor, which is the day that gets the tab stop. */
  show(cursor: string, state: CalendarState): void {
    const hadFocus = this.element.matches(':focus-within');
    const page = monthOf(cursor) + state.locale;
    // Cells last as long as their month, as one that is replaced during a press gets no click.
    const isNewPage = page !== this.#builtFor;
    const oldSections = isNewPage ? [...this.element.children] : [];
    if (isNewPage) this.#build(cursor, state.locale);
    this.#builtFor = page;
    for (const [day, cell] of this.#cells) this.#mark(cell, day, cursor, state);

    // Focus moves before its old cell goes or loses its tab stop, or it would leave the control.
    const oldCursorCell = this.cursorCell;
    this.cursorCell = this.#cells.find(([day]) => day === cursor)![1];
    this.cursorCell.tabIndex = 0;
    if (hadFocus) this.focus();
    if (oldCursorCell !== this.cursorCell) oldCursorCell?.removeAttribute('tabindex');
    for (const section of oldSections) section.remove();
  }

  #build(cursor: string, locale: string): void {
    const [year, month] = partsOf(cursor);
    const firstColumn = columnOf(dayFrom(year, month, 1), locale);
    const daysOf = (week: number): string[] =>
      range(0, 6).map((column) => dayFrom(year, month, week * 7 + column - firstColumn + 1));
    // The first week of the year 1 has days before the calendar starts, so the headings come from the second.
    const headings = daysOf(1).map((day) => createWeekdayHeading(day, locale));
    this.#cells = [];
    const weeks = range(0, WEEKS - 1).map((week) =>
      create('tr', {}, ...daysOf(week).map((day) => this.#createCell(day, locale))),
    );
    this.element.append(create('thead', {}, create('tr', {}, ...headings)), create('tbody', {}, ...weeks));
  }

  #createCell(day: string, locale: string): HTMLElement {
    const cell = create(
      'td',
      { 'aria-label': formatDay(day, locale, { dateStyle: 'full' }) },
      formatDay(day, locale, { day: 'numeric' }).replace(DAY_SUFFIX, ''),
    );
    cell.onclick = () => this.#pick(day);
    this.#cells.push([day, cell]);
    return cell;
  }

  #mark(cell: HTMLElement, day: string, cursor: string, state: CalendarState): void {
    const isChosen = day === state.value;
    const isToday = day === today();
    const isOutside = monthOf(day) !== monthOf(cursor);
    const isDisabled = !canChoose(day, state);
    const parts = [isChosen && 'selected', isToday && 'today', isOutside && 'outside', isDisabled && 'disabled'];
    setAttribute(cell, 'part', ['day', ...parts].filter(Boolean).join(' '));
    setAttribute(cell, 'aria-selected', isChosen && 'true');
    setAttribute(cell, 'aria-current', isToday && 'date');
    setAttribute(cell, 'aria-disabled', isDisabled && 'true');
  }
}
