import type { CSSResultGroup, PropertyDeclarations } from '@lit/reactive-element';
import { pendingWork, wordsOwnErrors } from '../../element/control-protocol.js';
import { create, setAttribute, setText } from '../../element/create.js';
import { saySignature } from '../../messages/sections/signature.js';
import { iconButtonStyles } from '../../theme/icon-button.js';
import { isDisabled } from '../base/control-host.js';
import { FormControl } from '../base/form-control.js';
import { catchUp } from '../base/silent-edits.js';
import type { Faults } from '../base/value/faults.js';
import type { FormValue } from '../base/value/form-value.js';
import { Wording } from '../base/wording.js';
import { BackState } from './back-state.js';
import { PadPointers } from './pad-pointers.js';
import { PadSurface } from './pad-surface.js';
import { PadTools } from './pad-tools.js';
import { findSignatureFaults, isUnshowable } from './signature-faults.js';
import { signaturePadStyles } from './signature-pad.styles.js';
import { SignatureValue } from './signature-value.js';
import type { Signature } from './signature.js';
import type { Stroke } from './stroke.js';

/**
 * A signature that is drawn with a pen, a finger or a mouse, or typed as a name, and sent as a PNG file.
 *
 * @tag lumeo-signature-pad
 * @csspart base - The box.
 * @csspart pad - The area that is drawn on. Give it a `height` to change its size.
 * @csspart ink - The signature on screen, which takes its `color`.
 * @csspart status - The line to sign on, and the words under it.
 * @csspart name-label - The words above the text box.
 * @csspart control - The text box for a typed name.
 * @csspart undo - The button that takes back the last edit.
 * @csspart clear - The button that empties the pad.
 * @cssstate invalid - Shown as invalid, by its own `invalid` or by its field.
 * @fires {Event} input - When a stroke ends, on Undo and Clear, and on each edit of the name.
 * @fires {Event} change - After `input`, or for a typed name when it is committed.
 */
export class LumeoSignaturePad extends FormControl {
  static override styles: CSSResultGroup = [FormControl.styles, iconButtonStyles, signaturePadStyles];
  static override properties: PropertyDeclarations = {
    autocomplete: { reflect: true },
    readOnly: { type: Boolean, attribute: 'readonly', reflect: true },
    files: { attribute: false, noAccessor: true },
    value: { attribute: false, noAccessor: true },
    type: { attribute: false, noAccessor: true },
  };

  /** With `off`, Back does not restore the signature. */
  declare autocomplete: string;
  /** Takes focus and is sent, but cannot be changed. */
  declare readOnly: boolean;

  /** @internal */
  readonly [wordsOwnErrors] = true;

  readonly #value: SignatureValue = new SignatureValue(this, () => this.#pointers.cancel());
  readonly #surface = new PadSurface();
  readonly #status = create('div', { part: 'status', role: 'status' });
  readonly #tools = new PadTools(this.#value);
  readonly #pointers: PadPointers = new PadPointers(this.#surface, {
    isLocked: () => this.#isLocked,
    onProgress: () => this.#showInk(),
    onStroke: (stroke) => this.#addStroke(stroke),
  });
  protected readonly control: HTMLInputElement = this.#value.entry.input;
  protected readonly shadowContent: HTMLElement = create(
    'div',
    { part: 'base', class: 'box' },
    this.#surface.element,
    this.#tools.element,
  );
  protected override readonly wording: Wording = new Wording(this, this.innerAria);
  protected readonly valueHolder: FormValue<Signature> = this.#value.holder;
  readonly #backState = new BackState(this, this.internals, this.valueHolder);

  constructor() {
    super();
    this.#surface.element.prepend(this.#status);
    this.shadowContent.addEventListener('keydown', (event) => this.#keyPressed(event));
  }

  /** Always `file`. */
  get type(): 'file' {
    return 'file';
  }

  set type(type: 'file') {
    setAttribute(this, 'type', type);
  }

  /** An array of one PNG file, or an empty array. An image that is assigned stays the same file until it is edited. */
  get value(): File[] {
    this[catchUp]();
    return this.#value.current.files;
  }

  set value(value: ArrayLike<File> | File | null | undefined) {
    this.valueHolder.model = value;
  }

  /** The same as `value`. */
  get files(): File[] {
    return this.value;
  }

  set files(files: ArrayLike<File> | File | null | undefined) {
    this.value = files;
  }

  /** "Signed" in the page's language, or `''` while it is not. */
  get answerText(): string {
    const isSigned = this.value.length && !isUnshowable(this.#value.current);
    return isSigned ? saySignature('signatureSigned', this.wording.locale) : '';
  }

  /** @internal */
  get [pendingWork](): Promise<void> | undefined {
    return this.#value.current.reading;
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#pointers.cancel();
  }

  protected override sync(): void {
    super.sync();
    this.#backState.withholdFile();
  }

  protected syncView(): void {
    const { locale } = this.wording;
    const isLocked = this.#isLocked;
    if (isLocked) this.#pointers.cancel();
    this.#showInk();
    this.#tools.show(locale, isLocked);
    setText(this.#status, saySignature(this.#statusKey, locale));
    setAttribute(this.shadowContent, 'aria-disabled', isDisabled(this) && 'true');
  }

  protected findFaults(): Faults | undefined {
    return findSignatureFaults(this.#value.current, this.required, this.wording);
  }

  get #isLocked(): boolean {
    return this.readOnly || isDisabled(this);
  }

  get #statusKey(): `signature${'NotShown' | 'Signed' | 'NotSigned' | 'Prompt'}` {
    const { current } = this.#value;
    if (isUnshowable(current)) return 'signatureNotShown';
    if (current.files.length) return 'signatureSigned';
    return this.#isLocked ? 'signatureNotSigned' : 'signaturePrompt';
  }

  #showInk(): void {
    const { strokes } = this.#pointers;
    this.#surface.ink.show(strokes.length ? this.#value.drawing : this.#value.current.marks, strokes);
  }

  #addStroke(stroke: Stroke): void {
    // Focus moves only now. A keyboard that closes, or the message of the field that is left, would shift the pad mid-stroke.
    this.#surface.focus();
    this.#value.addStroke(stroke);
  }

  /** The text box has an undo of its own. */
  #keyPressed(event: KeyboardEvent): void {
    const isUndo = (event.ctrlKey || event.metaKey) && !event.shiftKey && event.key === 'z';
    if (!isUndo || event.target === this.control || this.#isLocked) return;
    event.preventDefault();
    this.#value.undo();
  }
}
