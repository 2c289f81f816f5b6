import { css, type CSSResultGroup, type PropertyDeclarations } from '@lit/reactive-element';
import { create, setAttribute, setState } from '../../element/create.js';
import { followWording } from '../../element/follow-wording.js';
import { languageOf } from '../../element/language.js';
import { drawIcon, iconButtonStyles } from '../../theme/icon-button.js';
import { catalogueListeners } from '../../messages/catalogue.js';
import { sayControl } from '../../messages/sections/controls.js';
import { LumeoInput } from '../input/input.js';

const EYE = 'M2 12c4-9.3 16-9.3 20 0-4 9.3-16 9.3-20 0m7 0a3 3 0 0 0 6 0 3 3 0 0 0-6 0';

/**
 * A password box with a button that shows what was typed.
 *
 * @tag lumeo-password-input
 * @slot prefix - Before the text, inside the box.
 * @slot suffix - After the text, inside the box.
 * @csspart base - The box.
 * @csspart control - The native input.
 * @csspart count - The character count.
 * @csspart reveal - The button that shows and hides the password.
 * @cssstate revealed - The password can be read.
 * @cssstate invalid - Shown as invalid, by its own `invalid` or by its field.
 * @fires {InputEvent} input - On each edit.
 * @fires {Event} change - When an edit is committed.
 */
export class LumeoPasswordInput extends LumeoInput {
  static override styles: CSSResultGroup = [
    LumeoInput.styles,
    iconButtonStyles,
    css`
      ::-ms-reveal {
        display: none;
      }
    `,
  ];
  static override properties: PropertyDeclarations = { revealed: { type: Boolean, reflect: true } };

  /** Whether the password can be read. A submit or a reset hides it again. */
  declare revealed: boolean;

  readonly #button = create('button', { type: 'button', part: 'reveal' }, drawIcon(EYE));
  #root?: Node;

  constructor() {
    super();
    const { control } = this;
    control.type = 'password';
    control.parentNode!.append(this.#button);
    // Revealed text must not be corrected, nor go to a spelling service.
    control.spellcheck = false;
    for (const name of ['autocapitalize', 'autocorrect']) control.setAttribute(name, 'off');
    this.#button.onmousedown = (event) => event.preventDefault();
    this.#button.onclick = () => (this.revealed = !this.revealed);
    followWording(this, catalogueListeners, () => this.refresh());
  }

  /** Always `password`, also while it is revealed. */
  override get type(): string {
    return 'password';
  }

  override set type(type: string) {
    super.type = type;
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    (this.#root = this.getRootNode()).addEventListener('submit', this, true);
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#root?.removeEventListener('submit', this, true);
  }

  /** @internal */
  override handleEvent(event: Event): void {
    if (event.type !== 'submit') super.handleEvent(event);
    // Password managers save from a password box, and browsers remember what was sent from a text box.
    else if (event.target === this.form) this.revealed = false;
  }

  /** @internal */
  override formResetCallback(): void {
    this.revealed = false;
    super.formResetCallback();
  }

  protected override attributeChanged(name: string, value: string | null): void {
    if (name === 'revealed') {
      const { control, selectionStart, selectionEnd } = this;
      control.type = value === null ? 'password' : 'text';
      if (control.matches(':focus')) {
        // Chromium rebuilds the box at its next layout, and loses the caret then.
        control.getBoundingClientRect();
        control.setSelectionRange(selectionStart, selectionEnd);
      }
    } else if (name !== 'type') {
      super.attributeChanged(name, value);
    }
  }

  protected override sync(): void {
    super.sync();
    const { revealed } = this;
    const button = this.#button;
    button.disabled = this.isDisabled;
    setAttribute(button, 'aria-label', sayControl(revealed ? 'passwordHide' : 'passwordShow', languageOf(this)));
    setAttribute(button.querySelector('path')!, 'd', revealed ? `${EYE}M3 3l18 18` : EYE);
    setState(this.internals, 'revealed', revealed);
  }
}
