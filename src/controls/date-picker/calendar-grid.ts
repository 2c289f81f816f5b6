import { create, setAttribute } from '../../element/create.js';
import { canChoose, type CalendarState, type DayMarks } from './calendar-state.js';
import { firstWeekday, formatDay } from './day-format.js';
import { dayFrom, monthOf, partsOf, toDate, today } from './day.js';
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
  #cells: [day: string, cell: HTMLElement][] = [];
  /** The month and the locale that the cells were made for. */
  #builtFor = '';
  #state!: CalendarState;
  #cursor = '';
  #hovered = '';

  constructor(pick: (day: string) => void) {
    this.#pick = pick;
    this.element.onpointerleave = () => this.#hover('');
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
    // A key takes over from a pointer that is at rest.
    if (cursor !== this.#cursor) this.#hovered = '';
    this.#cursor = cursor;
    this.#state = state;
    setAttribute(this.element, 'aria-multiselectable', state.markDay && 'true');
    this.#markCells();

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
    cell.onpointermove = () => {
      if (day !== this.#hovered) this.#hover(day);
    };
    this.#cells.push([day, cell]);
    return cell;
  }

  #hover(day: string): void {
    this.#hovered = day;
    if (this.#state.markDay) this.#markCells();
  }

  #markCells(): void {
    const todaysDay = today();
    for (const [day, cell] of this.#cells) {
      const { isSelected, parts, description } = this.#marksOf(day);
      const isToday = day === todaysDay;
      const isOutside = monthOf(day) !== monthOf(this.#cursor);
      const isDisabled = !canChoose(day, this.#state);
      const allParts = ['day', ...parts, isToday && 'today', isOutside && 'outside', isDisabled && 'disabled'];
      setAttribute(cell, 'part', allParts.filter(Boolean).join(' '));
      setAttribute(cell, 'aria-selected', isSelected && 'true');
      setAttribute(cell, 'aria-description', description);
      setAttribute(cell, 'aria-current', isToday && 'date');
      setAttribute(cell, 'aria-disabled', isDisabled && 'true');
    }
  }

  #marksOf(day: string): DayMarks {
    const state = this.#state;
    if (state.markDay) return state.markDay(day, this.#hovered || this.#cursor);
    const isSelected = day === state.value;
    return { isSelected, parts: isSelected ? ['selected'] : [] };
  }
}
