import type { CSSResultGroup, PropertyDeclarations } from '@lit/reactive-element';
import { create, setAttribute } from '../../element/create.js';
import { Count } from '../base/attribute-properties.js';
import { FormControl } from '../base/form-control.js';
import { GLOBAL_TEXT_ATTRIBUTES } from '../base/text/native-text.js';
import { textBoxStyles } from '../base/text/text-box.styles.js';
import type { Faults } from '../base/value/faults.js';
import { AutoGrow } from './auto-grow.js';
import { textareaStyles } from './textarea.styles.js';
import { WrappedText } from './wrapped-text.js';

/** Sees the default text of any textarea change. */
let textObserver: MutationObserver | undefined;

/**
 * A text box of several lines that does what `<textarea>` does. Its default is its text, or its `value` attribute.
 *
 * @tag lumeo-textarea
 * @csspart base - The box.
 * @csspart control - The native textarea.
 * @csspart count - The character count.
 * @cssprop --lumeo-textarea-max-height - The height at which `auto-grow` stops and the text scrolls.
 * @cssstate invalid - Shown as invalid, by its own `invalid` or by its field.
 * @fires {InputEvent} input - On each edit.
 * @fires {Event} change - When an edit is committed.
 */
export class LumeoTextarea extends FormControl {
  static override styles: CSSResultGroup = [FormControl.styles, textBoxStyles, textareaStyles];
  static override properties: PropertyDeclarations = {
    autocomplete: { reflect: true },
    dirName: { attribute: 'dirname', reflect: true },
    maxLength: { type: Count, attribute: 'maxlength', reflect: true },
    minLength: { type: Count, attribute: 'minlength', reflect: true },
    placeholder: { reflect: true },
    readOnly: { type: Boolean, attribute: 'readonly', reflect: true },
    showCount: { type: Boolean, attribute: 'show-count', reflect: true },
    value: { attribute: false, noAccessor: true },
    autoGrow: { type: Boolean, attribute: 'auto-grow', reflect: true },
    wrap: { reflect: true },
    cols: { noAccessor: true },
    rows: { noAccessor: true },
    defaultValue: { attribute: 'value', noAccessor: true },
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
  /** Grows and shrinks with the text, and is never shorter than `rows`. */
  declare autoGrow: boolean;
  /** With `hard`, the line breaks that wrapping makes are sent too. */
  declare wrap: string;

  protected readonly control: HTMLTextAreaElement = create('textarea', { part: 'control' });
  protected readonly shadowContent: HTMLElement = create('div', { part: 'base', class: 'box' }, this.control);
  protected readonly valueHolder: WrappedText = new WrappedText(this, this.control);

  constructor() {
    super();
    this.addController(new AutoGrow(this, this.shadowContent, this.control));
    textObserver ??= new MutationObserver((records) => {
      for (const { target } of records) {
        const textarea = target instanceof LumeoTextarea ? target : target.parentNode;
        if (textarea instanceof LumeoTextarea) textarea.refresh();
      }
    });
    textObserver.observe(this, { childList: true, characterData: true, subtree: true });
  }

  /** The current text. */
  get value(): string {
    return this.control.value;
  }

  set value(value: string | null | undefined) {
    this.valueHolder.set(value);
  }

  /** Always `textarea`. */
  get type(): 'textarea' {
    return 'textarea';
  }

  /** The value until it is edited, and after a reset. */
  get defaultValue(): string {
    // The parser drops a first line break only for a native textarea.
    return this.getAttribute('value') ?? this.textContent.replace(/^\n/, '');
  }

  set defaultValue(text: string) {
    setAttribute(this, 'value', text);
  }

  /** The length of the text, in UTF-16 code units. */
  get textLength(): number {
    return this.control.textLength;
  }

  /** Its height in lines. */
  get rows(): number {
    return this.control.rows;
  }

  set rows(rows: number) {
    setAttribute(this, 'rows', rows && !isNaN(rows) ? `${rows}` : null);
  }

  /** As on `<textarea>`, but it sets no width: CSS does. */
  get cols(): number {
    return this.control.cols;
  }

  set cols(cols: number) {
    setAttribute(this, 'cols', cols && !isNaN(cols) ? `${cols}` : null);
  }

  /** Where the selection starts. */
  get selectionStart(): number | null {
    return this.control.selectionStart;
  }

  set selectionStart(index: number | null) {
    this.control.selectionStart = index ?? 0;
  }

  /** Where the selection ends. */
  get selectionEnd(): number | null {
    return this.control.selectionEnd;
  }

  set selectionEnd(index: number | null) {
    this.control.selectionEnd = index ?? 0;
  }

  /** The direction in which the selection was made. */
  get selectionDirection(): 'forward' | 'backward' | 'none' | null {
    return this.control.selectionDirection;
  }

  set selectionDirection(direction: 'forward' | 'backward' | 'none' | null) {
    this.control.selectionDirection = direction ?? 'none';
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

  protected override attributeChanged(name: string, value: string | null): void {
    this.valueHolder.forwardAttribute(name, value);
  }

  protected syncView(): void {
    this.valueHolder.syncView();
  }

  protected findFaults(): Faults {
    return this.control;
  }
}
