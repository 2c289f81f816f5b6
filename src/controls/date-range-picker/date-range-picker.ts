import type { CSSResultGroup, PropertyDeclarations } from '@lit/reactive-element';
import { wordsOwnErrors } from '../../element/control-protocol.js';
import { create } from '../../element/create.js';
import { reportMistake } from '../../element/mistakes.js';
import { isEqual } from '../../model/compare.js';
import { surfaceTokens } from '../../theme/surface-tokens.js';
import { ClearButton, clearButtonStyles } from '../base/clear-button.js';
import { FormControl } from '../base/form-control.js';
import { popupStyles } from '../base/popup/popup.styles.js';
import { catchUp } from '../base/silent-edits.js';
import { textBoxStyles } from '../base/text/text-box.styles.js';
import type { Faults } from '../base/value/faults.js';
import { FormValue } from '../base/value/form-value.js';
import { Wording } from '../base/wording.js';
import { datePickerStyles } from '../date-picker/date-picker.styles.js';
import { DayConstraints } from '../date-picker/day-constraints.js';
import { isoDay } from '../date-picker/day.js';
import type { DayTest } from '../date-picker/disabled-days.js';
import { dateRangePickerStyles } from './date-range-picker.styles.js';
import { describeBoxes } from './range-aria.js';
import { RangeCalendar } from './range-calendar.js';
import { RangeEntry } from './range-entry.js';
import { findRangeFaults } from './range-faults.js';
import { formatRange } from './range-format.js';
import { daysOf, fromInterval, NO_RANGE, rangeConversions, toDateRange, toRangeTexts } from './range-value.js';
import type { DateRange, RangeTexts, Side } from './range-value.js';

/**
 * A first and a last day, typed in the page's locale or picked from one calendar, and sent as `NAME.start` and
 * `NAME.end`.
 *
 * @tag lumeo-date-range-picker
 * @csspart base - The box.
 * @csspart control - Each of the two native inputs.
 * @csspart start - The input for the first day.
 * @csspart end - The input for the last day.
 * @csspart separator - The dash between them.
 * @csspart clear - The button that empties it, with `clearable`.
 * @csspart button - The button that opens the calendar.
 * @csspart popup - The calendar.
 * @csspart header - The row above the days.
 * @csspart previous - The button for the month before.
 * @csspart next - The button for the month after.
 * @csspart month - The list of months.
 * @csspart year - The list of years.
 * @csspart grid - The table of days.
 * @csspart weekday - A column's heading.
 * @csspart day - A day.
 * @csspart selected - The first or the last day.
 * @csspart range-start - The first day.
 * @csspart range-end - The last day.
 * @csspart in-range - A day from the first to the last.
 * @csspart preview - A day from a start that has just been picked to the day that is pointed at.
 * @csspart today - Today.
 * @csspart outside - A day of a neighbouring month.
 * @csspart disabled - A day on which a range can neither start nor end.
 * @csspart prompt - The line under the days that says which to pick.
 * @cssstate open - The calendar is showing.
 * @cssstate invalid - Shown as invalid, by its own `invalid` or by its field.
 * @fires {Event} input - On each edit of the text, and when both days have been picked.
 * @fires {Event} change - When an edit is committed. Going from one input to the other does not commit it.
 */
export class LumeoDateRangePicker extends FormControl {
  static override styles: CSSResultGroup = [
    FormControl.styles,
    surfaceTokens,
    textBoxStyles,
    popupStyles,
    datePickerStyles,
    clearButtonStyles,
    dateRangePickerStyles,
  ];
  static override properties: PropertyDeclarations = {
    autocomplete: { reflect: true },
    readOnly: { type: Boolean, attribute: 'readonly', reflect: true },
    defaultValue: { attribute: 'value', reflect: true },
    value: { attribute: false, noAccessor: true },
    min: { reflect: true },
    max: { reflect: true },
    step: { reflect: true },
    clearable: { type: Boolean, reflect: true },
    disabledDates: { attribute: 'disabled-dates', reflect: true },
    isDateDisabled: { attribute: false, noAccessor: true },
  };

  /** With `off`, Back does not restore the value. */
  declare autocomplete: string;
  /** Takes focus and is sent, but cannot be changed. */
  declare readOnly: boolean;
  /** The value until it is edited, and after a reset, as `YYYY-MM-DD/YYYY-MM-DD`. */
  declare defaultValue: string;
  /** The earliest day allowed, as `YYYY-MM-DD`. */
  declare min: string;
  /** The latest day allowed, as `YYYY-MM-DD`. */
  declare max: string;
  /** The number of days from one allowed start or end to the next, counted from `min`. */
  declare step: string;
  /** Shows a button that empties it. */
  declare clearable: boolean;
  /** Days on which it can neither start nor end: `2026-12-25`, a span `2026-08-01/2026-08-14`, or `mon` to `sun`. */
  declare disabledDates: string;

  /** @internal */
  readonly [wordsOwnErrors] = true;

  #isDateDisabled?: DayTest | null;
  #wrongSide?: Side;
  readonly #constraints = new DayConstraints(this);
  protected override readonly wording: Wording = new Wording(this, this.innerAria);
  protected readonly valueHolder: FormValue<RangeTexts> = new FormValue(this, rangeConversions, {
    getDefault: () => fromInterval(this.defaultValue),
    onReplace: () => this.#entry.discard(),
    takeSilentEdit: () => this.#entry.takeSilentEdit(),
  });
  readonly #entry = new RangeEntry(this, this.valueHolder, () => this.#constraints.rules);
  protected readonly control: HTMLInputElement = this.#entry.input('start');
  protected readonly shadowContent: HTMLElement = create('div', { part: 'base', class: 'box' }, this.#entry.element);
  readonly #calendar = new RangeCalendar(this, this.internals, {
    box: this.shadowContent,
    endInput: this.#entry.input('end'),
    wording: this.wording,
    getDays: () => daysOf(this.valueHolder.current),
    getRules: () => this.#constraints.rules,
    onPick: (days) => this.#pick(days),
  }).popup;
  readonly #clearButton = new ClearButton(this, this.wording, {
    after: this.#entry.element,
    onClear: () => this.#clear(),
  });

  /** Always `date-range`. */
  get type(): 'date-range' {
    return 'date-range';
  }

  /** Both days as `YYYY-MM-DD`, with `null` for one that is missing or is no real day. It is `null` if both are. */
  get value(): DateRange | null {
    this[catchUp]();
    return toDateRange(this.valueHolder.current);
  }

  set value(value: { start?: string | Date | null; end?: string | Date | null } | string | null | undefined) {
    const texts = toRangeTexts(value);
    if (!this.#entry.isEcho(texts)) this.valueHolder.set(texts);
  }

  /** The range as a person would read it, in the page's language, or `''`. */
  get answerText(): string {
    this[catchUp]();
    return formatRange(this.valueHolder.current, this.wording.locale);
  }

  /** Is given a day as `YYYY-MM-DD`, and says whether it cannot be chosen. Assign it again when its answers change. */
  get isDateDisabled(): ((day: string) => boolean) | null | undefined {
    return this.#isDateDisabled;
  }

  set isDateDisabled(test: ((day: string) => boolean) | null | undefined) {
    this.#isDateDisabled = test;
    this.refresh();
  }

  /** Opens the calendar and moves focus into it, unless the control is disabled or read-only. */
  showPicker(): void {
    this.#calendar.open();
  }

  /** @internal */
  override formResetCallback(): void {
    this.#calendar.close();
    super.formResetCallback();
  }

  protected override attributeChanged(name: string, text: string | null): void {
    this.#constraints.readAttribute(name, text);
    if (name === 'value' && Object.values(fromInterval(text ?? '')).some((half) => half && !isoDay(half))) {
      reportMistake(this, `value="${text}" is not a range of days. Write it as YYYY-MM-DD/YYYY-MM-DD.`);
    }
  }

  protected syncView(): void {
    this.#entry.show();
    this.#clearButton.show(!isEqual(this.valueHolder.current, NO_RANGE));
    this.#calendar.syncLock();
  }

  protected findFaults(): Faults | undefined {
    const faults = findRangeFaults(this.valueHolder.current, this.required, this.#constraints.rules, this.wording);
    this.#wrongSide = faults?.side;
    return faults && { ...faults, anchor: this.#inputToMend };
  }

  protected override updateAria(): void {
    super.updateAria();
    describeBoxes(this.#entry, this.innerAria, this.wording, this.#wrongSide);
  }

  get #inputToMend(): HTMLInputElement {
    return this.#entry.input(this.#wrongSide ?? 'start');
  }

  #pick(days: RangeTexts): void {
    if (isEqual(days, daysOf(this.valueHolder.current))) this.valueHolder.set(days);
    else this.valueHolder.commit(days);
  }

  #clear(): void {
    this.control.focus();
    this.valueHolder.commit(NO_RANGE);
  }
}
