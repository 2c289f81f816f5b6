import { css, type CSSResult } from '@lit/reactive-element';
import { create } from '../../element/create.js';
import { sayPicker } from '../../messages/sections/pickers.js';
import { CROSS, drawIcon } from '../../theme/icon-button.js';
import { isDisabled, type ControlHost } from './control-host.js';
import type { Wording } from './wording.js';

export type ClearableHost = ControlHost & { readonly clearable: boolean; readonly readOnly: boolean };

export interface ClearButtonOptions {
  /** The button is put after this node. */
  after: Element;
  /** Empties the control as a person's edit. */
  onClear(): void;
}

export const clearButtonStyles: CSSResult = css`
  button[part='clear'] {
    display: grid;
    place-items: center;
    flex: none;
    width: max(24px, 2em);
    height: max(24px, 2em);
    margin: 0;
    margin-inline-end: calc(var(--_space) * -2);
    padding: 0;
    border: 0;
    border-radius: calc(var(--_radius) * 0.75);
    background: none;
    color: var(--_muted-foreground);
    font: inherit;
    cursor: pointer;
    touch-action: manipulation;
  }

  button[part='clear']:hover {
    background: #8882;
    color: inherit;
  }

  [part='clear'] svg {
    width: 1.15em;
    height: 1.15em;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
  }
`;

/** The button of a `clearable` control. It is no tab stop, so the control must let a keyboard empty it another way. */
export class ClearButton {
  readonly #host: ClearableHost;
  readonly #wording: Wording;
  readonly #options: ClearButtonOptions;
  #button?: HTMLButtonElement;

  constructor(host: ClearableHost, wording: Wording, options: ClearButtonOptions) {
    this.#host = host;
    this.#wording = wording;
    this.#options = options;
  }

  /** Call this from `syncView`. `hasContent` includes text that cannot be read. */
  show(hasContent: boolean): void {
    const host = this.#host;
    const isShown = host.clearable && hasContent && !host.readOnly && !isDisabled(host);
    if (isShown) this.#button ??= this.#build();
    if (!this.#button) return;
    const { locale, label } = this.#wording;
    this.#button.hidden = !isShown;
    this.#button.ariaLabel = sayPicker('clearValue', locale, { label });
  }

  #build(): HTMLButtonElement {
    const button = create('button', { part: 'clear', tabindex: '-1' }, drawIcon(CROSS));
    // Focus belongs in the control: the button is about to go.
    button.onmousedown = (event) => event.preventDefault();
    button.onclick = (event) => {
      // A click on the box, or on a label around it, would open the popup.
      event.preventDefault();
      event.stopPropagation();
      this.#host.focus();
      this.#options.onClear();
    };
    this.#options.after.after(button);
    return button;
  }
}
