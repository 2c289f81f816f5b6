import type { CSSResultGroup, PropertyDeclarations } from '@lit/reactive-element';
import { hasTag } from '../../element/any-window.js';
import { setAttribute } from '../../element/create.js';
import { keyword } from '../../element/mistakes.js';
import { Count } from '../base/attribute-properties.js';
import { FormControl } from '../base/form-control.js';
import { submitOnEnter } from '../base/implicit-submission.js';
import { addSlotsWhenNeeded, createBox } from '../base/text/input-box.js';
import { GLOBAL_TEXT_ATTRIBUTES, NativeText } from '../base/text/native-text.js';
import { textBoxStyles } from '../base/text/text-box.styles.js';
import type { Faults } from '../base/value/faults.js';
import { copyDatalist } from './datalist-copy.js';
import { inputStyles } from './input.styles.js';
import { trimAddress } from './trim-address.js';

const TYPES = 'text search tel url email password date datetime-local month week time number range color'.split(' ');

/**
 * A one-line text box that does what `<input>` does.
 *
 * @tag lumeo-input
 * @slot prefix - Before the text, inside the box.
 * @slot suffix - After the text, inside the box.
 * @csspart base - The box.
 * @csspart control - The native input.
 * @csspart count - The character count.
 * @cssstate invalid - Shown as invalid, by its own `invalid` or by its field.
 * @fires {InputEvent} input - On each edit.
 * @fires {Event} change - When an edit is committed.
 */
export class LumeoInput extends FormControl {
  static override styles: CSSResultGroup = [FormControl.styles, textBoxStyles, inputStyles];
  static override properties: PropertyDeclarations = {
    autocomplete: { reflect: true },
    dirName: { attribute: 'dirname', reflect: true },
    maxLength: { type: Count, attribute: 'maxlength', reflect: true },
    minLength: { type: Count, attribute: 'minlength', reflect: true },
    placeholder: { reflect: true },
    readOnly: { type: Boolean, attribute: 'readonly', reflect: true },
    showCount: { type: Boolean, attribute: 'show-count', reflect: true },
    defaultValue: { attribute: 'value', reflect: true },
    value: { attribute: false, noAccessor: true },
    type: { noAccessor: true },
    list: { noAccessor: true },
    max: { reflect: true },
    min: { reflect: true },
    multiple: { type: Boolean, reflect: true },
    pattern: { reflect: true },
    step: { reflect: true },
    valueAsDate: { attribute: false, noAccessor: true },
    valueAsNumber: { attribute: false, noAccessor: true },
  };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...GLOBAL_TEXT_ATTRIBUTES];
  }

  /** What the browser may fill in, such as `email`. */
  declare autocomplete: string;
  /** A name under which the direction of the text is sent too. */
  declare dirName: string;
  /** The most characters allowed, or -1. */
  declare maxLength: number;
  /** The fewest characters allowed, or -1. */
  declare minLength: number;
  /** Shown while there is no value. */
  declare placeholder: string;
  /** Takes focus and is sent, but cannot be changed. */
  declare readOnly: boolean;
  /** Shows how many characters there are, out of `maxlength` if that is set. */
  declare showCount: boolean;
  /** The value until it is edited, and after a reset. */
  declare defaultValue: string;
  /** The highest number, or the latest date or time. */
  declare max: string;
  /** The lowest number, or the earliest date or time. */
  declare min: string;
  /** Lets an email input take several addresses. */
  declare multiple: boolean;
  /** A regular expression that the whole value must match. */
  declare pattern: string;
  /** The interval between allowed numbers, dates or times, or `any`. */
  declare step: string;

  protected readonly shadowContent: HTMLElement;
  protected readonly control: HTMLInputElement;
  protected readonly valueHolder: NativeText;
  #datalistObserver?: MutationObserver;

  constructor() {
    super();
    const { box, input } = createBox();
    this.shadowContent = box;
    this.control = input;
    this.valueHolder = new NativeText(this, input);
    input.addEventListener('keypress', this);
  }

  /** The current text. */
  get value(): string {
    return this.control.value;
  }

  set value(value: string | null | undefined) {
    this.valueHolder.set(value);
  }

  /** Any type of `<input>` that holds text, a number, a date, a time or a colour. */
  get type(): string {
    return this.control.type;
  }

  set type(type: string) {
    setAttribute(this, 'type', type);
  }

  /** The `<datalist>` of suggestions. Assigning an id sets the `list` attribute. */
  get list(): HTMLDataListElement | null {
    const list = (this.getRootNode() as Partial<Document>).getElementById?.(this.getAttribute('list') ?? '');
    return hasTag(list, 'datalist') ? list : null;
  }

  set list(id: string | null | undefined) {
    setAttribute(this, 'list', id);
  }

  /** The value of a number, date or time input as a number, or `NaN`. */
  get valueAsNumber(): number {
    return this.control.valueAsNumber;
  }

  set valueAsNumber(number: number) {
    this.control.valueAsNumber = number;
    this.valueHolder.markEdited();
  }

  /** The value of a date or time input as a `Date` in UTC, or `null`. */
  get valueAsDate(): Date | null {
    return this.control.valueAsDate;
  }

  set valueAsDate(date: Date | null) {
    this.control.valueAsDate = date;
    this.valueHolder.markEdited();
  }

  /** Where the selection starts. */
  get selectionStart(): number | null {
    return this.control.selectionStart;
  }

  set selectionStart(index: number | null) {
    this.control.selectionStart = index;
  }

  /** Where the selection ends. */
  get selectionEnd(): number | null {
    return this.control.selectionEnd;
  }

  set selectionEnd(index: number | null) {
    this.control.selectionEnd = index;
  }

  /** The direction in which the selection was made. */
  get selectionDirection(): 'forward' | 'backward' | 'none' | null {
    return this.control.selectionDirection;
  }

  set selectionDirection(direction: 'forward' | 'backward' | 'none' | null) {
    this.control.selectionDirection = direction;
  }

  /** Selects all the text. */
  select(): void {
    this.control.select();
  }

  /** Selects a part of the text. */
  setSelectionRange(start: number | null, end: number | null, direction?: 'forward' | 'backward' | 'none'): void {
    this.control.setSelectionRange(start, end, direction);
  }

  /** Replaces a part of the text, or the selection. */
  setRangeText(...args: [replacement: string, start?: number, end?: number, mode?: SelectionMode]): void {
    this.control.setRangeText(...(args as [string]));
    this.valueHolder.markEdited();
  }

  /** Raises the value by this many steps, or by one. */
  stepUp(steps?: number): void {
    this.control.stepUp(steps);
    this.valueHolder.markEdited();
  }

  /** Lowers the value by this many steps, or by one. */
  stepDown(steps?: number): void {
    this.control.stepDown(steps);
    this.valueHolder.markEdited();
  }

  /** Opens the browser's picker for its type, or its suggestions. */
  showPicker(): void {
    this.#copyDatalist();
    this.control.showPicker();
  }

  /** @internal */
  override handleEvent(event: Event): void {
    super.handleEvent(event);
    if (event.type === 'input') {
      if (!(event as InputEvent).isComposing) trimAddress(this.control);
      return;
    }
    if (event.type === 'keypress') submitOnEnter(event as KeyboardEvent, this);
    if (event.type === 'focus') this.#copyDatalist();
    // Half a date is unreadable input, and typing it fires no `input`.
    if (this.validity.badInput !== this.control.validity.badInput) this.valueHolder.markEdited();
  }

  /** @internal */
  override formResetCallback(): void {
    const { control, type } = this;
    // WebKit keeps half a date when it is given the value that it already has.
    if (control.validity.badInput) {
      control.type = 'text';
      control.type = type;
    }
    super.formResetCallback();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#datalistObserver?.disconnect();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    addSlotsWhenNeeded(this);
    return root;
  }

  protected override attributeChanged(name: string, value: string | null): void {
    this.valueHolder.forwardAttribute(name, name === 'type' ? keyword(this, name, value, TYPES) : value);
    if (name !== 'type') return;
    // Only a box with a type can hold unreadable input, so a plain one is spared these listeners.
    for (const type of ['keyup', 'blur']) this.control.addEventListener(type, this);
    // Capturing, so that the text is tidy before anything reads it.
    this.control.addEventListener('input', this, true);
  }

  protected syncView(): void {
    this.valueHolder.syncView();
  }

  protected findFaults(): Faults {
    return this.control;
  }

  #copyDatalist(): void {
    this.#datalistObserver?.disconnect();
    this.#datalistObserver = copyDatalist(this.list, this.renderRoot);
  }
}
