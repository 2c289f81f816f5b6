import { create, setAttribute, setText } from '../../element/create.js';
import { sayPicker } from '../../messages/sections/pickers.js';
import { sayTime } from '../../messages/sections/times.js';
import type { InnerAria } from '../base/aria/inner-aria.js';
import { createChoiceBox, type ChoiceBox } from '../base/choice/choice-box.js';
import type { TextEntry } from '../base/text/text-entry.js';
import { dayPattern, formatDay } from '../date-picker/day-format.js';
import { formatTime, timePattern } from '../time-picker/time-format.js';
import { isoTime, timeToMs } from '../time-picker/time.js';
import { isTimeFirst } from './date-time-format.js';
import { dayIn, HALVES, type Half, type Halves } from './date-time.js';

/** About how many digits wide a text is. */
function widthOf(text: string): number {
  const count = (letters: RegExp): number => text.match(letters)?.length ?? 0;
  const eastAsian = count(/[\u2e80-\ud7af]/g);
  return count(/\P{Cf}/gu) + eastAsian + (count(/[mM]/g) - count(/[\s.:/]/g)) * 0.45;
}

/** One visible box around a box for the date and a box for the time. */
export class DateTimeView {
  readonly dateBox: HTMLElement;
  readonly timeBox: ChoiceBox;
  /** Holds the two boxes, one above the other where there is no room. */
  readonly row: HTMLElement;
  readonly element: HTMLElement;

  readonly #entries: Record<Half, TextEntry>;
  /** The last word of each input's name, for a name that is made of references. */
  readonly #nameEnds = { date: create('span', { hidden: '' }), time: create('span', { hidden: '' }) };
  #isTimeFirst = false;

  constructor(entries: Record<Half, TextEntry>) {
    this.#entries = entries;
    for (const half of HALVES) entries[half].input.part.add(half);
    this.dateBox = create('div', { class: 'half' }, entries.date.input);
    this.timeBox = createChoiceBox(entries.time.input);
    this.timeBox.box.className = 'half';
    this.timeBox.box.removeAttribute('part');
    this.row = create('div', { class: 'halves' }, this.dateBox, this.timeBox.box);
    this.element = create('div', { part: 'base', class: 'box' }, this.row, ...Object.values(this.#nameEnds));
  }

  get firstHalf(): Half {
    return this.#isTimeFirst ? 'time' : 'date';
  }

  show(halves: Halves, locale: string, hasSeconds: boolean): void {
    const { date, time } = halves;
    const day = dayIn(halves);
    const dateText = day && formatDay(day, locale);
    const timeText = isoTime(time) && formatTime(timeToMs(time), locale, hasSeconds);
    this.#showHalf('date', dateText, date, dayPattern(locale, sayPicker('dateLetters', locale)));
    this.#showHalf('time', timeText, time, timePattern(locale, sayTime('timeLetters', locale), hasSeconds));
    if (isTimeFirst(locale) !== this.#isTimeFirst) this.#swap();
  }

  /** Gives both inputs what `control` has been given, and a name that tells them apart. */
  describe(aria: InnerAria, control: HTMLElement, locale: string): void {
    const { ariaInvalid, ariaRequired } = control;
    for (const half of HALVES) {
      const { input } = this.#entries[half];
      const nameEnd = this.#nameEnds[half];
      aria.applyTo(input);
      setText(nameEnd, `(${sayTime(`${half}Box`, locale)})`);
      setAttribute(input, 'aria-label', `${aria.name} ${nameEnd.textContent}`.trim());
      const labels = input.ariaLabelledByElements;
      if (labels?.length) input.ariaLabelledByElements = [...labels, nameEnd];
      // With the role `combobox`, it is announced as valid only if it says so.
      setAttribute(input, 'aria-invalid', ariaInvalid ?? 'false');
      setAttribute(input, 'aria-required', ariaRequired);
    }
  }

  #showHalf(half: Half, written: string, held: string, pattern: string): void {
    const entry = this.#entries[half];
    entry.show(written || held, pattern);
    entry.input.style.setProperty('--_digits', `${Math.max(widthOf(written), widthOf(pattern))}`);
  }

  /** Moves the box that does not have focus, as a moved one would lose it. */
  #swap(): void {
    this.#isTimeFirst = !this.#isTimeFirst;
    const boxes = [this.dateBox, this.timeBox.box];
    const [first, second] = this.#isTimeFirst ? boxes.reverse() : boxes;
    if (first.matches(':focus-within')) this.row.append(second);
    else this.row.prepend(first);
  }
}
