import type { CSSResultGroup, PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import { defaultModelValue, modelValue } from '../../element/control-protocol.js';
import { create } from '../../element/create.js';
import { reportMistake } from '../../element/mistakes.js';
import { sayForm } from '../../messages/sections/form.js';
import { sayPicker } from '../../messages/sections/pickers.js';
import { PopupControl } from '../base/popup/popup-controller.js';
import { TextEntry } from '../base/text/text-entry.js';
import { Calendar } from './calendar.js';
import { datePickerStyles } from './date-picker.styles.js';
import { dayPattern, formatDay } from './day-format.js';
import { clampDay, FIRST_DAY, isoDay, LAST_DAY, toDate, today } from './day.js';
import { readDay } from './read-day.js';

/**
 * A day that is typed in the page's locale or picked from a calendar, and sent as `YYYY-MM-DD`.
 *
 * @tag lumeo-date-picker
 * @csspart base - The box.
 * @csspart control - The native input.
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
 * @cssstate open - The calendar is showing.
 * @cssstate invalid - Shown as invalid, by its own `invalid` or by its field.
 * @fires {Event} input - On each edit of the text, and when a day is picked.
 * @fires {Event} change - When an edit is committed.
 */
export class LumeoDatePicker extends PopupControl {
  static override styles: CSSResultGroup = [PopupControl.styles, datePickerStyles];
  static override properties: PropertyDeclarations = {
    min: { reflect: true },
    max: { reflect: true },
    valueAsDate: { attribute: false, noAccessor: true },
  };

  /** The earliest day allowed, as `YYYY-MM-DD`. */
  declare min: string;
  /** The latest day allowed, as `YYYY-MM-DD`. */
  declare max: string;

  readonly #entry = new TextEntry(
    this,
    (text) => this.#typed(text),
    () => this.#committed(),
  );
  readonly #button = create('button', { part: 'button', tabindex: '0', 'aria-haspopup': 'dialog' });
  protected readonly control: HTMLInputElement = this.#entry.input;

  /** What the user or a script has given: a day, or text that is none. Until then the default counts. */
  #given?: string;
  #calendar?: Calendar;
  /** Where focus returns when the calendar closes. */
  #opener: HTMLElement = this.#button;

  /** Always `date`. */
  get type(): 'date' {
    return 'date';
  }

  /** The day as `YYYY-MM-DD`, or `''`. Text that is no real day is shown as it is, and blocks the form. */
  get value(): string {
    return isoDay(this.#given ?? this.defaultValue);
  }

  set value(value: string | Date | null | undefined) {
    const text = `${(value instanceof Date ? value.toJSON() : value) ?? ''}`;
    // A framework echoes the value after each key, and half a date has the value ''.
    const isEcho = text === this.value && this.#entry.typed !== undefined && this.matches(':focus-within');
    if (!isEcho) this.#give(text);
  }

  /** The day's midnight in UTC, as on a native input. */
  get valueAsDate(): Date | null {
    return this.value ? toDate(this.value) : null;
  }

  set valueAsDate(date: Date | null) {
    this.value = date;
  }

  /** @internal */
  get [modelValue](): unknown {
    return this.value || null;
  }

  /** @internal */
  set [modelValue](value: unknown) {
    // A form writes only what is meant to replace the text.
    this.#entry.discard();
    this.value = value as string;
  }

  /** @internal */
  get [defaultModelValue](): unknown {
    return isoDay(this.defaultValue) || null;
  }

  /** @internal */
  formResetCallback(): void {
    this.closePopup();
    this.#give(undefined);
  }

  protected override restore(state: string): void {
    this.#give(state);
  }

  protected sync(): void {
    const { value, locale } = this;
    const [min, max] = this.#limits;
    const text = this.#given ?? this.defaultValue;
    const placeholder = this.getAttribute('placeholder') ?? dayPattern(locale, sayPicker('dateLetters', locale));
    this.#entry.show(value ? formatDay(value, locale) : text, placeholder);
    this.#button.disabled = this.isLocked;
    this.send(value, this.#given);

    const badInput = !value && !!text.trim();
    const valueMissing = !value && this.required;
    const rangeUnderflow = !!value && value < min;
    const rangeOverflow = value > max;
    const params = { label: this.spokenName, min: toDate(min), max: toDate(max) };
    const rule = valueMissing ? 'required' : rangeUnderflow ? 'earliest' : rangeOverflow && 'latest';
    // A day after the twelfth shows which number is the month.
    const example = badInput && formatDay(clampDay(`${today().slice(0, 8)}27`, min, max), locale);
    this.setValidity(
      { badInput, valueMissing, rangeUnderflow, rangeOverflow },
      example ? sayPicker('realDate', locale, { ...params, example }) : rule ? sayForm(rule, locale, params) : '',
    );
  }

  protected override attributeChanged(name: string, text: string | null): void {
    if ((name === 'min' || name === 'max') && text && !isoDay(text)) {
      reportMistake(this, `${name}="${text}" is not a day. Write it as YYYY-MM-DD.`);
    }
  }

  protected openPopup(): void {
    const popup = this.createPopup(false);
    this.#opener = this.control.matches(':focus') ? this.control : this.#button;
    popup.element.role = 'dialog';
    this.#calendar = new Calendar(popup.element, (day) => this.#pick(day));
    this.#showCalendar();
    popup.fit();
    this.#calendar.focus();
  }

  protected override closePopup(): void {
    if (this.popup?.element.matches(':focus-within')) this.#opener.focus();
    this.#calendar = undefined;
    super.closePopup();
    this.#showCalendar();
  }

  protected keyPressed(event: KeyboardEvent): boolean | void {
    if (this.#calendar) return this.#calendar.keyPressed(event);
    if (event.key !== 'ArrowDown') return;
    this.showPicker();
    return true;
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const button = this.#button;
    this.box.append(this.control, button);
    // Safari gives a clicked button no focus, which would count as leaving the field.
    button.onmousedown = () => false;
    button.onclick = () => {
      button.focus();
      if (this.popup) this.closePopup();
      else this.showPicker();
    };
    this.control.onfocus = () => this.closePopup();
    return super.createRenderRoot();
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.#showCalendar();
  }

  get #limits(): [min: string, max: string] {
    return [isoDay(this.min) || FIRST_DAY, isoDay(this.max) || LAST_DAY];
  }

  #showCalendar(): void {
    const { popup, value, locale } = this;
    const [min, max] = this.#limits;
    this.#button.ariaLabel = sayPicker('chooseDate', locale);
    this.#button.ariaDescription = this.control.ariaLabel;
    this.#button.ariaExpanded = `${!!popup}`;
    if (popup) popup.element.ariaLabel = this.#button.ariaLabel;
    this.#calendar?.show({ locale, value, min, max });
  }

  #give(text: string | undefined): void {
    this.#entry.discard();
    this.#given = text;
    this.refresh();
  }

  #typed(text: string): void {
    this.#given = readDay(text, this.locale, ...this.#limits) || text;
    this.refresh();
  }

  /** Writes the day out in full, so that the user sees how it was read. */
  #committed(): void {
    this.#give(this.#given);
    this.emit('change');
  }

  #pick(day: string): void {
    const isEdit = day !== this.value;
    this.closePopup();
    this.#give(day);
    if (!isEdit) return;
    this.emit('input');
    this.emit('change');
  }
}
