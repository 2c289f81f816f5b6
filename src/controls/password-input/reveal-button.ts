import type { ReactiveController } from '@lit/reactive-element';
import { create, setAttribute } from '../../element/create.js';
import { followWording } from '../../element/follow-wording.js';
import { languageOf } from '../../element/language.js';
import { sayControl } from '../../messages/sections/controls.js';
import { drawIcon } from '../../theme/icon-button.js';
import { isDisabled, refresh, type ControlHost } from '../base/control-host.js';

const EYE = 'M2 12c4-9.3 16-9.3 20 0-4 9.3-16 9.3-20 0m7 0a3 3 0 0 0 6 0 3 3 0 0 0-6 0';
const CROSSED_EYE = `${EYE}M3 3l18 18`;

type PasswordHost = ControlHost & { revealed: boolean };

/** The button that shows and hides a password. A submit hides it again. */
export class RevealButton implements ReactiveController {
  readonly element: HTMLButtonElement = create('button', { type: 'button', part: 'reveal' }, drawIcon(EYE));

  readonly #host: PasswordHost;
  #root?: Node;

  constructor(host: PasswordHost) {
    this.#host = host;
    // Focus and the caret stay in the text.
    this.element.onmousedown = (event) => event.preventDefault();
    this.element.onclick = () => {
      host.revealed = !host.revealed;
    };
    followWording(host, () => refresh(host));
    host.addController(this);
  }

  hostConnected(): void {
    this.#root = this.#host.getRootNode();
    this.#root.addEventListener('submit', this, true);
  }

  hostDisconnected(): void {
    this.#root?.removeEventListener('submit', this, true);
  }

  handleEvent(submit: Event): void {
    // Password managers save from a password box, and browsers remember what was sent from a text box.
    if (submit.target === this.#host.form) this.#host.revealed = false;
  }

  syncView(): void {
    const { element } = this;
    const host = this.#host;
    element.disabled = isDisabled(host);
    setAttribute(element, 'aria-label', sayControl(host.revealed ? 'passwordHide' : 'passwordShow', languageOf(host)));
    setAttribute(element.querySelector('path')!, 'd', host.revealed ? CROSSED_EYE : EYE);
  }
}
