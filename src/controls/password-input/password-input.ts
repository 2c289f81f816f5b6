import { css, type CSSResultGroup, type PropertyDeclarations } from '@lit/reactive-element';
import { setState } from '../../element/create.js';
import { iconButtonStyles } from '../../theme/icon-button.js';
import { LumeoInput } from '../input/input.js';
import { RevealButton } from './reveal-button.js';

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

      /* A revealed password must read in the order in which it was typed. */
      input:not([dir], :placeholder-shown) {
        direction: ltr;
      }

      input:dir(rtl) {
        text-align: right;
      }
    `,
  ];
  static override properties: PropertyDeclarations = { revealed: { type: Boolean, reflect: true } };

  /** Whether the password can be read. A submit or a reset hides it again. */
  declare revealed: boolean;

  readonly #revealButton = new RevealButton(this);

  constructor() {
    super();
    const { control } = this;
    control.type = 'password';
    // Revealed text must not be corrected, nor go to a spelling service.
    control.spellcheck = false;
    for (const name of ['autocapitalize', 'autocorrect']) control.setAttribute(name, 'off');
    this.shadowContent.append(this.#revealButton.element);
  }

  /** Always `password`, also while it is revealed. */
  override get type(): string {
    return 'password';
  }

  override set type(type: string) {
    super.type = type;
  }

  /** @internal */
  override formResetCallback(): void {
    this.revealed = false;
    super.formResetCallback();
  }

  protected override attributeChanged(name: string, value: string | null): void {
    if (name === 'revealed') this.#switchType();
    else if (name !== 'type') super.attributeChanged(name, value);
  }

  protected override syncView(): void {
    super.syncView();
    this.#revealButton.syncView();
    setState(this.internals, 'revealed', this.revealed);
  }

  #switchType(): void {
    const { control, selectionStart, selectionEnd } = this;
    control.type = this.revealed ? 'text' : 'password';
    if (!control.matches(':focus')) return;
    // Chromium rebuilds the box at its next layout, and loses the caret then.
    control.getBoundingClientRect();
    control.setSelectionRange(selectionStart, selectionEnd);
  }
}
