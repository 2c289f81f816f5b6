import { css, type CSSResultGroup, type PropertyDeclarations, type PropertyValues } from '@lit/reactive-element';
import { create, setAttribute } from '../../element/create.js';
import { TextControl } from '../base/text/native-text.js';

const styles = css`
  .box {
    flex-direction: column;
    align-items: stretch;
    gap: 0;
    padding: 0;
  }

  .box > textarea {
    flex: auto;
    box-sizing: border-box;
    padding: calc(var(--_space) * 2 - 1px) calc(var(--_space) * 3);
    resize: vertical;
  }

  :host([auto-grow]) textarea {
    field-sizing: content;
    min-height: calc(var(--_rows) * 1lh + var(--_space) * 4 - 2px);
    max-height: var(--lumeo-textarea-max-height, none);
    resize: none;
  }

  [part='count'] {
    align-self: end;
    padding: 0 calc(var(--_space) * 3) var(--_space);
  }
`;

/** Sees the default text of any textarea change. */
let textWatcher: MutationObserver | undefined;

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
export class LumeoTextarea extends TextControl<HTMLTextAreaElement> {
  static override styles: CSSResultGroup = [TextControl.styles, styles];
  static override properties: PropertyDeclarations = {
    autoGrow: { type: Boolean, attribute: 'auto-grow', reflect: true },
    wrap: { reflect: true },
    cols: { noAccessor: true },
    rows: { noAccessor: true },
    defaultValue: { attribute: false, noAccessor: true },
  };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'value'];
  }

  /** Grows and shrinks with the text, and is never shorter than `rows`. */
  declare autoGrow: boolean;
  /** With `hard`, the line breaks that wrapping makes are sent too. */
  declare wrap: string;

  protected readonly control: HTMLTextAreaElement = create('div', { part: 'base', class: 'box' }).appendChild(
    create('textarea', { part: 'control' }),
  );

  #wrappingForm?: HTMLFormElement;
  #widthWatcher?: ResizeObserver;

  constructor() {
    super();
    textWatcher ??= new MutationObserver((records) => {
      for (const { target } of records) {
        const textarea = target instanceof LumeoTextarea ? target : target.parentNode;
        if (textarea instanceof LumeoTextarea) textarea.refresh();
      }
    });
    textWatcher.observe(this, { childList: true, characterData: true, subtree: true });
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

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#widthWatcher?.observe(this);
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#widthWatcher?.disconnect();
  }

  /** Only the browser knows where it wraps the lines, and it tells only a form. */
  protected override get submittedText(): string {
    if (this.wrap.toLowerCase() !== 'hard' || !this.hasUpdated) return this.value;
    this.#wrappingForm ??= this.renderRoot.appendChild(create('form', { id: 'wrapping', hidden: '' }));
    setAttribute(this.control, 'form', 'wrapping');
    return (new FormData(this.#wrappingForm).get(this.name) as string | null) ?? this.value;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (this.autoGrow) this.control.style.setProperty('--_rows', `${this.rows}`);
    if (this.#widthWatcher || (this.autoGrow && !CSS.supports('field-sizing', 'content'))) this.#fitText();
  }

  /** Does what `field-sizing: content` does, for a browser without it. */
  #fitText(): void {
    if (!this.#widthWatcher) {
      // Resizing inside the observer's own callback is reported as an error.
      this.#widthWatcher = new ResizeObserver(() => requestAnimationFrame(() => this.#fitText()));
      this.#widthWatcher.observe(this);
    }
    const { style } = this.control;
    // The box holds its height while the text is measured, so that the page does not scroll.
    const box = this.control.parentElement!;
    box.style.paddingBottom = style.height;
    style.height = '';
    if (this.autoGrow && this.control.scrollHeight) style.height = `${this.control.scrollHeight}px`;
    box.style.paddingBottom = '';
  }
}
