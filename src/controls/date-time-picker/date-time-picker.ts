import type { CSSResultGroup, PropertyDeclarations } from '@lit/reactive-element';
import { wordsOwnErrors } from '../../element/control-protocol.js';
import { setState } from '../../element/create.js';
import { surfaceTokens } from '../../theme/surface-tokens.js';
import { choiceStyles } from '../base/choice/choice.styles.js';
import { ClearButton, clearButtonStyles } from '../base/clear-button.js';
import { FormControl } from '../base/form-control.js';
import { popupStyles } from '../base/popup/popup.styles.js';
import { catchUp } from '../base/silent-edits.js';
import { textBoxStyles } from '../base/text/text-box.styles.js';
import type { Faults } from '../base/value/faults.js';
import type { FormValue } from '../base/value/form-value.js';
import { Wording } from '../base/wording.js';
import { CalendarPopup } from '../date-picker/calendar-popup.js';
import type { DayRules } from '../date-picker/date-faults.js';
import { datePickerStyles } from '../date-picker/date-picker.styles.js';
import { DisabledDays, type DayTest } from '../date-picker/disabled-days.js';
import { checkLimit, countsSeconds, readLimits, type TimeLimits } from '../time-picker/time-limits.js';
import { TimeList } from '../time-picker/time-list.js';
import { timePickerStyles } from '../time-picker/time-picker.styles.js';
import { msToTime, timeToMs } from '../time-picker/time.js';
import { DateTimeEntry } from './date-time-entry.js';
import { findDateTimeFaults } from './date-time-faults.js';
import { formatDateTime } from './date-time-format.js';
import { dayLimitsOf, spansOn } from './date-time-limits.js';
import { dateTimePickerStyles } from './date-time-picker.styles.js';
import { DateTimeView } from './date-time-view.js';
import { dateTimeToMs, dayIn, type Half, type Halves } from './date-time.js';

/**
 * A day and a time, each typed in the page's locale or picked, and sent as `<input type="datetime-local">` sends them.
 *
 * @tag lumeo-date-time-picker
 * @csspart base - The box.
 * @csspart control - Each of the two native inputs.
 * @csspart date - The input for the date.
 * @csspart time - The input for the time.
 * @csspart button - The button that opens the calendar.
 * @csspart icon - The arrow beside the time.
 * @csspart clear - The button that empties it.
 * @csspart popup - The calendar, or the popup with the times.
 * @csspart header - The row above the days.
 * @csspart previous - The button for the month before.
 * @csspart next - The button for the month after.
 * @csspart month - The list of months.
 * @csspart year - The list of years.
 * @csspart grid - The table of days.
 * @csspart weekday - A column's heading.
 * @csspart day - A day.
 * @csspart today - Today.
 * @csspart outside - A day of a neighbouring month.
 * @csspart disabled - A day that cannot be chosen.
 * @csspart listbox - The scrolling list of times.
 * @csspart option - A time in the list.
 * @csspart active - The highlighted time.
 * @csspart selected - The day or the time that is chosen.
 * @csspart notice - The text of a list that is empty.
 * @cssstate open - The calendar or the list is showing.
 * @cssstate invalid - Shown as invalid, by its own `invalid` or by its field.
 * @fires {Event} input - On each edit of a text, and when a day or a time is picked.
 * @fires {Event} change - When an edit that has changed the value is committed.
 */
export class LumeoDateTimePicker extends FormControl {
  static override styles: CSSResultGroup = [
    FormControl.styles,
    surfaceTokens,
    textBoxStyles,
    popupStyles,
    choiceStyles,
    datePickerStyles,
    clearButtonStyles,
    timePickerStyles,
    dateTimePickerStyles,
  ];
  static override properties: PropertyDeclarations = {
    autocomplete: { reflect: true },
    readOnly: { type: Boolean, attribute: 'readonly', reflect: true },
    clearable: { type: Boolean, reflect: true },
    defaultValue: { attribute: 'value', reflect: true },
    value: { attribute: false, noAccessor: true },
    min: { reflect: true },
    max: { reflect: true },
    step: { reflect: true },
    disabledDates: { attribute: 'disabled-dates', reflect: true },
    isDateDisabled: { attribute: false, noAccessor: true },
  };

  /** With `off`, Back does not restore the value. */
  declare autocomplete: string;
  /** Takes focus and is sent, but cannot be changed. */
  declare readOnly: boolean;
  /** Shows a button that empties it. */
  declare clearable: boolean;
  /** The value until it is edited, and after a reset. */
  declare defaultValue: string;
  /** The earliest moment allowed, as `YYYY-MM-DDThh:mm`. */
  declare min: string;
  /** The latest moment allowed, as `YYYY-MM-DDThh:mm`. */
  declare max: string;
  /** The seconds between allowed moments, counted from `min`, or `any`. Unset, it is 60. */
  declare step: string;
  /** Days that cannot be chosen, with spaces between: `2026-12-25`, a span `2026-08-01/2026-08-14`, or `mon` to `sun`. */
  declare disabledDates: string;

  /** @internal */
  readonly [wordsOwnErrors] = true;

  #isDateDisabled?: DayTest | null;
  #faultyHalf?: Half;
  readonly #disabledDays = new DisabledDays(this);
  readonly #entry: DateTimeEntry = new DateTimeEntry(this, () => this.#days);
  readonly #view = new DateTimeView(this.#entry.boxes);
  protected readonly shadowContent: HTMLElement = this.#view.element;
  protected override readonly wording: Wording = new Wording(this, this.innerAria);
  protected readonly valueHolder: FormValue<Halves> = this.#entry.holder;
  // The list comes first, so that it takes the Down key in its own box before the calendar hears of it.
  readonly #list = new TimeList(this, this.internals, {
    view: this.#view.timeBox,
    wording: this.wording,
    getTime: () => timeToMs(this.valueHolder.current.time),
    getSpans: () => spansOn(this.#day, this.#limits),
    onOpen: () => {
      // Focus comes first, or the calendar would hand it back to the date box, which closes the list.
      this.#view.timeBox.control.focus();
      this.#calendar.close();
      // The two popups share this state.
      setState(this.internals, 'open', true);
    },
    onPick: (ms) => this.#entry.enter({ time: msToTime(ms) }),
  });
  readonly #calendar: CalendarPopup = new CalendarPopup(this, this.internals, {
    box: this.#view.dateBox,
    input: this.#entry.boxes.date.input,
    getState: () => ({ locale: this.wording.locale, value: this.#day, ...this.#days }),
    onPick: (date) => {
      this.#calendar.close();
      this.#entry.enter({ date });
    },
  });
  readonly #clearButton = new ClearButton(this, this.wording, {
    after: this.#view.row,
    onClear: () => {
      this.#entry.enter({ date: '', time: '' });
      this.focus();
    },
  });

  constructor() {
    super();
    this.#view.dateBox.addEventListener('focusin', () => this.#list.close());
    this.#view.timeBox.box.addEventListener('focusin', () => this.#calendar.close());
  }

  /** Always `datetime-local`. */
  get type(): 'datetime-local' {
    return 'datetime-local';
  }

  /** As `YYYY-MM-DDThh:mm`, with any seconds after it, or `''`. Half a value, or text that is none, blocks the form. */
  get value(): string {
    this[catchUp]();
    return this.#entry.value;
  }

  set value(value: string | Date | null | undefined) {
    this.#entry.assign(value);
  }

  /** Gives whether a day, as `YYYY-MM-DD`, cannot be chosen. Assign it again when its answers change. */
  get isDateDisabled(): ((day: string) => boolean) | null | undefined {
    return this.#isDateDisabled;
  }

  set isDateDisabled(test: ((day: string) => boolean) | null | undefined) {
    this.#isDateDisabled = test;
    this.refresh();
  }

  /** The day and the time as a person reads them in the page's language, or `''`. */
  get answerText(): string {
    const { value } = this;
    const hasSeconds = countsSeconds(this.#limits);
    if (!value)
      return [...this.shadowContent.querySelectorAll('input')]
        .map((box) => box.value)
        .join(' ')
        .trim();
    return formatDateTime(dateTimeToMs(value), this.wording.locale, hasSeconds, { dateStyle: 'long' });
  }

  /** Opens the calendar and moves focus into it, unless the control is disabled or read-only. */
  showPicker(): void {
    this.#list.close();
    this.#calendar.open();
  }

  /** @internal */
  override formResetCallback(): void {
    this.#list.close();
    this.#calendar.close();
    super.formResetCallback();
  }

  /** Focus goes to the box that has something to mend, or else to the first. */
  protected get control(): HTMLInputElement {
    return this.#entry.boxes[this.#faultyHalf ?? this.#view.firstHalf].input;
  }

  protected override attributeChanged(name: string, text: string | null): void {
    checkLimit(this, name, text, dateTimeToMs, 'YYYY-MM-DDThh:mm');
    if (name === 'disabled-dates') this.#disabledDays.readAttribute();
  }

  protected syncView(): void {
    const halves = this.valueHolder.current;
    this.#view.show(halves, this.wording.locale, countsSeconds(this.#limits));
    this.#list.closeIfLocked();
    this.#calendar.syncLock();
    this.#clearButton.show(!!(halves.date || halves.time));
  }

  protected findFaults(): Faults {
    const rules = { isRequired: this.required, limits: this.#limits, days: this.#days };
    const faults = findDateTimeFaults(this.valueHolder.current, rules, this.wording);
    this.#faultyHalf = faults.half;
    return faults;
  }

  protected override updateAria(): void {
    super.updateAria();
    this.#view.describe(this.innerAria, this.control, this.wording.locale);
  }

  get #day(): string {
    return dayIn(this.valueHolder.current);
  }

  get #limits(): TimeLimits {
    return readLimits(this, dateTimeToMs);
  }

  get #days(): DayRules {
    return { ...dayLimitsOf(this.#limits), isDisabled: (day) => this.#disabledDays.has(day) };
  }
}
