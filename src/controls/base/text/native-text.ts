import type { CSSResultGroup, PropertyDeclarations } from '@lit/reactive-element';
import { create, setAttribute, setText } from '../../../element/create.js';
import { FormControl } from '../form-control.js';
import { textControlStyles } from './text-box.styles.js';

const GLOBAL_ATTRIBUTES = 'autocapitalize autocorrect dir enterkeyhint inputmode spellcheck title'.split(' ');
const SANITISING = ['type', 'min', 'max', 'step', 'multiple'];
const NOT_FORWARDED = /^(aria-.*|id|form|type|disabled|invalid|show-count)$/;

/** A control around one native text box, which gets its attributes and judges its value. */
export abstract class TextControl<Box extends HTMLInputElement | HTMLTextAreaElement> extends FormControl {
  static override styles: CSSResultGroup = [FormControl.styles, textControlStyles];
  static override properties: PropertyDeclarations = {
    autocomplete: { reflect: true },
    dirName: { attribute: 'dirname', reflect: true },
    maxLength: { type: Number, attribute: 'maxlength', reflect: true },
    minLength: { type: Number, attribute: 'minlength', reflect: true },
    placeholder: { reflect: true },
    readOnly: { type: Boolean, attribute: 'readonly', reflect: true },
    showCount: { type: Boolean, attribute: 'show-count', reflect: true },
    defaultValue: { attribute: 'value', reflect: true },
    value: { attribute: false, noAccessor: true },
  };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...GLOBAL_ATTRIBUTES];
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
  abstract defaultValue: string;
  /** @ignore The manifest would pass `readonly` on to subclasses that have a setter. */
  abstract readonly type: string;
  /** It stands in the visible box, the part `base`. */
  protected abstract override readonly control: Box;

  /** Once edited, by the user or by script, the value no longer follows the default. */
  #isDirty = false;
  /** The default that is in the box, with the attributes by which the box has tidied it. */
  #shownDefault?: string;
  #count?: HTMLElement;

  /** The current text. */
  get value(): string {
    return this.control.value;
  }

  set value(value: string | null | undefined) {
    const text = `${value ?? ''}`;
    // An echo of the same text would move the caret in WebKit. Unreadable text reads as '', and '' must clear it.
    if (!this.#isDirty || !text || text !== this.value) this.control.value = text;
    this.edited();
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
    this.edited();
  }

  /** @internal */
  formResetCallback(): void {
    this.#isDirty = false;
    this.#shownDefault = undefined;
    this.control.value = this.defaultValue;
    this.refresh();
  }

  protected override labelChanged(): void {
    // The native box words the messages, and without the label.
  }

  protected override restore(state: string): void {
    this.value = state;
  }

  /** @internal */
  override handleEvent(event: Event): void {
    super.handleEvent(event);
    const { type } = event;
    // Some password managers fire only `change`, or an `input` that cannot leave the shadow root.
    if (type === 'input' || type === 'change') this.edited();
    if (!event.composed && /^(input|change|select)$/.test(type)) this.emit(type);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    for (const type of ['input', 'change', 'select']) this.control.addEventListener(type, this);
    root.append(this.control.parentNode!);
    return root;
  }

  protected edited(): void {
    this.#isDirty = true;
    this.refresh();
  }

  /** The text as it is sent. */
  protected get submittedText(): string {
    return this.value;
  }

  protected override attributeChanged(name: string, value: string | null): void {
    if (!NOT_FORWARDED.test(name)) setAttribute(this.control, name, value);
  }

  protected override sync(): void {
    const { control, name, dirName } = this;
    control.disabled = this.isDisabled;
    if (!this.#isDirty) this.#showDefault();

    let entries: string | FormData = this.submittedText;
    if (name && dirName) {
      entries = new FormData();
      entries.append(name, this.submittedText);
      entries.append(dirName, control.matches(':dir(rtl)') ? 'rtl' : 'ltr');
    }
    const isRemembered = this.#isDirty && this.type !== 'password' && this.autocomplete !== 'off';
    this.setFormValue(entries, isRemembered ? control.value : null);
    this.setValidity(control.validity, control.validationMessage);
    if (this.hasUpdated) this.#showCount();
  }

  /** Only a new default is written: a render may come between the first key and its `input` event. */
  #showDefault(): void {
    const { control, defaultValue } = this;
    const shown = [...SANITISING.map((name) => control.getAttribute(name)), defaultValue].join();
    if (shown !== this.#shownDefault && control.value !== defaultValue) control.value = defaultValue;
    this.#shownDefault = shown;
  }

  #showCount(): void {
    if (this.showCount) {
      if (!this.#count) this.control.after((this.#count = create('span', { part: 'count' })));
      setText(this.#count, this.value.length + (this.maxLength < 0 ? '' : `/${this.maxLength}`));
    }
    if (this.#count) this.#count.hidden = !this.showCount;
  }
}
