import type { CSSResultGroup, PropertyDeclarations } from '@lit/reactive-element';
import { wordsOwnErrors } from '../../element/control-protocol.js';
import { create } from '../../element/create.js';
import { followWording } from '../../element/follow-wording.js';
import { textOf } from '../../element/value-text.js';
import { sayPicker } from '../../messages/sections/pickers.js';
import { surfaceTokens } from '../../theme/surface-tokens.js';
import { ClearButton, clearButtonStyles } from '../base/clear-button.js';
import { emit } from '../base/control-host.js';
import { FormControl } from '../base/form-control.js';
import { popupStyles } from '../base/popup/popup.styles.js';
import { catchUp } from '../base/silent-edits.js';
import { textBoxStyles } from '../base/text/text-box.styles.js';
import { TextEntry } from '../base/text/text-entry.js';
import type { Faults } from '../base/value/faults.js';
import { FormValue } from '../base/value/form-value.js';
import { Wording } from '../base/wording.js';
import { CalendarPopup } from './calendar-popup.js';
import { findDateFaults } from './date-faults.js';
import { datePickerStyles } from './date-picker.styles.js';
import { dateConversions } from './date-value.js';
import { DayConstraints } from './day-constraints.js';
import { dayPattern, formatDay } from './day-format.js';
import { isoDay, toDate, unreadText } from './day.js';
import type { DayTest } from './disabled-days.js';
import { readDay } from './read-day.js';

/**
 * A day that is typed in the page's locale or picked from a calendar, and sent as `YYYY-MM-DD`.
 *
 * @tag lumeo-date-picker
 * @csspart base - The box.
 * @csspart control - The native input.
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
 * @csspart selected - The day that is the value.
 * @csspart today - Today.
 * @csspart outside - A day of a neighbouring month.
 * @csspart disabled - A day that cannot be chosen.
 * @cssstate open - The calendar is showing.
 * @cssstate invalid - Shown as invalid, by its own `invalid` or by its field.
 * @fires {Event} input - On each edit of the text, and when a day is picked.
 * @fires {Event} change - When an edit is committed.
 */
export class LumeoDatePicker extends FormControl {
  static override styles: CSSResultGroup = [
    FormControl.styles,
    surfaceTokens,
    textBoxStyles,
    popupStyles,
    datePickerStyles,
    clearButtonStyles,
  ];
  static override properties: PropertyDeclarations = {
    autocomplete: { reflect: true },
    placeholder: { reflect: true },
    readOnly: { type: Boolean, attribute: 'readonly', reflect: true },
    defaultValue: { attribute: 'value', reflect: true },
    value: { attribute: false, noAccessor: true },
    min: { reflect: true },
    max: { reflect: true },
    step: { reflect: true },
    clearable: { type: Boolean, reflect: true },
    disabledDates: { attribute: 'disabled-dates', reflect: true },
    isDateDisabled: { attribute: false, noAccessor: true },
    valueAsDate: { attribute: false, noAccessor: true },
  };

  /** With `off`, Back does not restore the value. */
  declare autocomplete: string;
  /** Shown while there is no value. */
  declare placeholder: string;
  /** Takes focus and is sent, but cannot be changed. */
  declare readOnly: boolean;
  /** The value until it is edited, and after a reset. */
  declare defaultValue: string;
  /** The earliest day allowed, as `YYYY-MM-DD`. */
  declare min: string;
  /** The latest day allowed, as `YYYY-MM-DD`. */
  declare max: string;
  /** The number of days from one allowed day to the next, counted from `min`. */
  declare step: string;
  /** Shows a button that empties it. */
  declare clearable: boolean;
  /** Days that cannot be chosen, with spaces between: `2026-12-25`, a span `2026-08-01/2026-08-14`, or `mon` to `sun`. */
  declare disabledDates: string;

  /** @internal */
  readonly [wordsOwnErrors] = true;

  #isDateDisabled?: DayTest | null;
  #hasUnreadTyping = false;
  readonly #constraints = new DayConstraints(this);
  readonly #entry = new TextEntry(this, { onType: (text) => this.#typed(text), onCommit: () => this.#committed() });
  protected readonly control: HTMLInputElement = this.#entry.input;
  protected readonly shadowContent: HTMLElement = create('div', { part: 'base', class: 'box' }, this.control);
  protected override readonly wording: Wording = new Wording(this, this.innerAria);
  protected readonly valueHolder: FormValue<string> = new FormValue(this, dateConversions, {
    getDefault: () => this.defaultValue,
    onReplace: () => this.#discardTyping(),
    takeSilentEdit: () => this.#entry.takeSilentEdit(),
  });
  readonly #calendar = new CalendarPopup(this, this.internals, {
    box: this.shadowContent,
    input: this.control,
    getState: () => ({ locale: this.wording.locale, value: this.value, ...this.#constraints.rules }),
    onPick: (day) => this.#pick(day),
  });
  readonly #clearButton = new ClearButton(this, this.wording, {
    after: this.control,
    onClear: () => this.valueHolder.commit(''),
  });

  constructor() {
    super();
    followWording(this, () => this.#readInNewLanguage());
  }

  /** Always `date`. */
  get type(): 'date' {
    return 'date';
  }

  /** The day as `YYYY-MM-DD`, or `''`. Text that is no real day is shown as it is, and blocks the form. */
  get value(): string {
    this[catchUp]();
    return this.#day;
  }

  set value(value: string | Date | null | undefined) {
    const text = textOf(value);
    // A framework echoes the value after each key, and half a date has the value ''.
    const isEcho = this.#entry.isTyping && text === this.#day;
    if (!isEcho) this.valueHolder.set(text);
  }

  /** The day's midnight in UTC, as on a native input. */
  get valueAsDate(): Date | null {
    return this.value ? toDate(this.value) : null;
  }

  set valueAsDate(date: Date | null) {
    this.value = date;
  }

  /** Is given a day as `YYYY-MM-DD`, and says whether it cannot be chosen. Assign it again when its answers change. */
  get isDateDisabled(): ((day: string) => boolean) | null | undefined {
    return this.#isDateDisabled;
  }

  set isDateDisabled(test: ((day: string) => boolean) | null | undefined) {
    this.#isDateDisabled = test;
    this.refresh();
  }

  /** Opens the popup and moves focus to the control, unless it is disabled or read-only. */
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
  }

  protected syncView(): void {
    const value = this.#day;
    const { locale } = this.wording;
    const placeholder = this.getAttribute('placeholder') ?? dayPattern(locale, sayPicker('dateLetters', locale));
    this.#entry.show(value ? formatDay(value, locale) : this.valueHolder.current, placeholder);
    this.#clearButton.show(!!this.valueHolder.current);
    this.#calendar.syncLock();
  }

  protected findFaults(): Faults {
    return findDateFaults(this.valueHolder.current, this.required, this.#constraints.rules, this.wording);
  }

  get #day(): string {
    return isoDay(this.valueHolder.current);
  }

  #read(text: string): string {
    const { min, max } = this.#constraints.rules;
    return readDay(text, this.wording.locale, min, max);
  }

  #typed(text: string): void {
    const day = this.#read(text);
    this.#hasUnreadTyping = !day;
    this.valueHolder.given = day || unreadText(text);
    this.refresh();
  }

  /** A day that has been read keeps its meaning. So does text from a script, which was never in any language. */
  #readInNewLanguage(): void {
    const day = this.#hasUnreadTyping && this.#read(this.valueHolder.current);
    if (day) this.valueHolder.commit(day);
  }

  #discardTyping(): void {
    this.#hasUnreadTyping = false;
    this.#entry.discard();
  }

  /** Writes the day out in full, so that the person sees how it was read. */
  #committed(): void {
    this.#entry.discard();
    this.refresh();
    emit(this, 'change');
  }

  #pick(day: string): void {
    const isEdit = day !== this.value;
    this.#calendar.close();
    if (isEdit) this.valueHolder.commit(day);
    else this.valueHolder.set(day);
  }
}
