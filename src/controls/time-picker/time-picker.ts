import type { CSSResultGroup, PropertyDeclarations } from '@lit/reactive-element';
import { wordsOwnErrors } from '../../element/control-protocol.js';
import { followWording } from '../../element/follow-wording.js';
import { sayTime } from '../../messages/sections/times.js';
import { surfaceTokens } from '../../theme/surface-tokens.js';
import { createChoiceBox } from '../base/choice/choice-box.js';
import { choiceStyles } from '../base/choice/choice.styles.js';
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
import { spansOf } from './day-spans.js';
import { readTime } from './read-time.js';
import { findTimeFaults } from './time-faults.js';
import { formatTime, timePattern } from './time-format.js';
import { checkLimit, countsSeconds, readLimits, type TimeLimits } from './time-limits.js';
import { TimeList } from './time-list.js';
import { timePickerStyles } from './time-picker.styles.js';
import { givenText, timeConversions } from './time-value.js';
import { isoTime, msToTime, timeToMs } from './time.js';

/**
 * A time of day that is typed in the page's locale or picked from a list, and sent as `<input type="time">` sends it.
 *
 * @tag lumeo-time-picker
 * @csspart base - The box.
 * @csspart control - The native input.
 * @csspart clear - The button that empties it.
 * @csspart icon - The arrow.
 * @csspart popup - The popup.
 * @csspart listbox - The scrolling list.
 * @csspart option - A time in the list.
 * @csspart selected - The time that is the value.
 * @csspart active - The highlighted time.
 * @csspart notice - The text of a list that is empty.
 * @cssstate open - The list is showing.
 * @cssstate invalid - Shown as invalid, by its own `invalid` or by its field.
 * @fires {Event} input - On each edit of the text, and when a time is picked.
 * @fires {Event} change - When an edit is committed.
 */
export class LumeoTimePicker extends FormControl {
  static override styles: CSSResultGroup = [
    FormControl.styles,
    surfaceTokens,
    textBoxStyles,
    popupStyles,
    choiceStyles,
    clearButtonStyles,
    timePickerStyles,
  ];
  static override properties: PropertyDeclarations = {
    autocomplete: { reflect: true },
    placeholder: { reflect: true },
    readOnly: { type: Boolean, attribute: 'readonly', reflect: true },
    clearable: { type: Boolean, reflect: true },
    defaultValue: { attribute: 'value', reflect: true },
    value: { attribute: false, noAccessor: true },
    min: { reflect: true },
    max: { reflect: true },
    step: { reflect: true },
  };

  /** With `off`, Back does not restore the value. */
  declare autocomplete: string;
  /** Shown while there is no value. */
  declare placeholder: string;
  /** Takes focus and is sent, but cannot be changed. */
  declare readOnly: boolean;
  /** Shows a button that empties it. */
  declare clearable: boolean;
  /** The value until it is edited, and after a reset. */
  declare defaultValue: string;
  /** The earliest time allowed, as `hh:mm`. If it is later than `max`, the allowed times run past midnight. */
  declare min: string;
  /** The latest time allowed, as `hh:mm`. */
  declare max: string;
  /** The seconds between allowed times, counted from `min`, or `any`. Unset, it is 60. */
  declare step: string;

  /** @internal */
  readonly [wordsOwnErrors] = true;

  readonly #entry = new TextEntry(this, { onType: (text) => this.#typed(text), onCommit: () => this.#committed() });
  readonly #view = createChoiceBox(this.#entry.input);
  protected readonly control: HTMLInputElement = this.#entry.input;
  protected readonly shadowContent: HTMLElement = this.#view.box;
  protected override readonly wording: Wording = new Wording(this, this.innerAria);
  protected readonly valueHolder: FormValue<string> = new FormValue(this, timeConversions(this), {
    getDefault: () => givenText(this.defaultValue, this),
    onReplace: () => this.#entry.discard(),
    takeSilentEdit: () => this.#entry.takeSilentEdit(),
  });
  readonly #list = new TimeList(this, this.internals, {
    view: this.#view,
    wording: this.wording,
    getTime: () => timeToMs(this.#time),
    getSpans: () => spansOf(this.#limits),
    onPick: (ms) => this.#pick(ms),
  });
  readonly #clearButton = new ClearButton(this, this.wording, {
    after: this.control,
    onClear: () => this.valueHolder.commit(''),
  });

  constructor() {
    super();
    followWording(this, () => this.#readAgain());
  }

  /** Always `time`. */
  get type(): 'time' {
    return 'time';
  }

  /** The time as `hh:mm`, with any seconds after it, or `''`. Text that is no time is shown as it is, and blocks the form. */
  get value(): string {
    this[catchUp]();
    return this.#time;
  }

  set value(value: string | Date | null | undefined) {
    const text = givenText(value, this);
    // A framework echoes the value after each key, and half a time has the value ''.
    const isEcho = this.#entry.isTyping && text === this.#time;
    if (!isEcho) this.valueHolder.set(text);
  }

  /** The time as a person reads it in the page's language, or `''`. */
  get answerText(): string {
    return this.#write(this.value) || this.control.value.trim();
  }

  /** Opens the list and moves focus to the control, unless it is disabled or read-only. */
  showPicker(): void {
    this.#list.open();
  }

  /** @internal */
  override formResetCallback(): void {
    this.#list.close();
    super.formResetCallback();
  }

  protected override attributeChanged(name: string, text: string | null): void {
    checkLimit(this, name, text, timeToMs, 'hh:mm, on the 24-hour clock');
  }

  protected syncView(): void {
    const { current } = this.valueHolder;
    const { locale } = this.wording;
    const pattern = timePattern(locale, sayTime('timeLetters', locale), countsSeconds(this.#limits));
    this.#entry.show(this.#write(this.#time) || current, this.getAttribute('placeholder') ?? pattern);
    this.#list.closeIfLocked();
    this.#clearButton.show(!!current);
  }

  protected findFaults(): Faults {
    return findTimeFaults(this.valueHolder.current, this.required, this.#limits, this.wording);
  }

  protected override updateAria(): void {
    super.updateAria();
    // With the role `combobox`, it is announced as valid only if it says so.
    this.control.ariaInvalid ??= 'false';
  }

  get #time(): string {
    return isoTime(this.valueHolder.current);
  }

  get #limits(): TimeLimits {
    return readLimits(this, timeToMs);
  }

  #write(time: string): string {
    return time && formatTime(timeToMs(time), this.wording.locale, countsSeconds(this.#limits));
  }

  #read(text: string): string {
    const ms = readTime(text, this.wording.locale);
    return Number.isNaN(ms) ? '' : msToTime(ms, countsSeconds(this.#limits));
  }

  #typed(text: string): void {
    this.valueHolder.given = this.#read(text) || text;
    this.refresh();
  }

  /** Writes the time out in full, so that the person sees how it was read. Unread text stays as it was typed. */
  #committed(): void {
    if (this.#time) this.valueHolder.set(this.#time);
    emit(this, 'change');
  }

  /** What a person typed may be a time in the new language. */
  #readAgain(): void {
    const time = !this.#time && this.#read(this.#entry.typed ?? '');
    if (time) this.valueHolder.commit(time);
  }

  #pick(ms: number): void {
    const isEdit = this.#entry.typed !== undefined || ms !== timeToMs(this.#time);
    if (isEdit) this.valueHolder.commit(msToTime(ms, countsSeconds(this.#limits)));
  }
}
