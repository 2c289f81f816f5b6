import { create } from '../../element/create.js';
import { sayPicker } from '../../messages/sections/pickers.js';
import type { CalendarState } from './calendar-state.js';
import { formatDay } from './day-format.js';
import { dayFrom, partsOf } from './day.js';
import { range } from './range.js';

/** How far the list of years reaches to each side. It is made anew around the year that is picked. */
const YEARS_AROUND = 120;

function withArrow(select: HTMLSelectElement): HTMLElement {
  return create('label', {}, select, create('span', { class: 'chevron' }));
}

function fillSelect(
  select: HTMLSelectElement,
  locale: string,
  numbers: number[],
  labelOf: (n: number) => string,
): void {
  const key = [locale, ...numbers].join();
  // Replacing the options would end the select's own type-ahead.
  if (select.dataset.key === key) return;
  select.dataset.key = key;
  select.replaceChildren(...numbers.map((number) => new Option(labelOf(number), `${number}`)));
}

/** The buttons and lists that lead to other months. */
export class CalendarHeader {
  readonly previous: HTMLButtonElement = create('button', { part: 'previous', class: 'chevron', tabindex: '0' });
  readonly #next = create('button', { part: 'next', class: 'chevron', tabindex: '0' });
  readonly #months = create('select', { part: 'month' });
  readonly #years = create('select', { part: 'year' });
  readonly element: HTMLElement = create(
    'div',
    { part: 'header' },
    this.previous,
    withArrow(this.#months),
    withArrow(this.#years),
    this.#next,
  );
  #shownDay = '';
  #shownFor = '';

  constructor(turnByMonths: (months: number) => void) {
    this.previous.onclick = () => turnByMonths(-1);
    this.#next.onclick = () => turnByMonths(1);
    // Turning to another month is no edit of the control.
    this.element.oninput = (event) => event.stopPropagation();
    this.element.onchange = () => {
      const [year, month] = partsOf(this.#shownDay);
      this.#shownFor = '';
      turnByMonths((Number(this.#years.value) - year) * 12 + Number(this.#months.value) - month);
    };
  }

  /** Shows the month of this day. */
  show(day: string, { min, max, locale }: CalendarState): void {
    const situation = [day, min, max, locale].join();
    // Writing to a list that is open would undo the choice that is under way in it.
    if (situation === this.#shownFor) return;
    this.#shownFor = situation;
    const [year, month] = partsOf(day);
    this.#shownDay = day;
    this.previous.ariaLabel = sayPicker('previousMonth', locale);
    this.#next.ariaLabel = sayPicker('nextMonth', locale);
    this.#months.ariaLabel = sayPicker('calendarMonth', locale);
    this.#years.ariaLabel = sayPicker('calendarYear', locale);
    // A disabled button would drop the focus that it has.
    this.previous.ariaDisabled = `${dayFrom(year, month, 1) <= min}`;
    this.#next.ariaDisabled = `${dayFrom(year, month + 1, 0) >= max}`;

    const [firstYear, firstMonth] = partsOf(min);
    const [lastYear, lastMonth] = partsOf(max);
    const months = range(year > firstYear ? 1 : firstMonth, year < lastYear ? 12 : lastMonth);
    const century = Math.round(year / 100) * 100;
    const years = range(Math.max(firstYear, century - YEARS_AROUND), Math.min(lastYear, century + YEARS_AROUND));
    fillSelect(this.#months, locale, months, (each) => formatDay(dayFrom(year, each, 1), locale, { month: 'short' }));
    fillSelect(this.#years, locale, years, (each) => formatDay(dayFrom(each, 1, 1), locale, { year: 'numeric' }));
    this.#months.value = `${month}`;
    this.#years.value = `${year}`;
  }
}
