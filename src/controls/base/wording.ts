import { followWording } from '../../element/follow-wording.js';
import { languageOf } from '../../element/language.js';
import { sayForm } from '../../messages/sections/form.js';
import type { InnerAria } from './aria/inner-aria.js';
import { refresh, syncNow, type ControlHost } from './control-host.js';

/** Gives a control what it needs to word its own messages, and refreshes it when the language or a translation changes. */
export class Wording {
  readonly #host: ControlHost;
  readonly #aria: InnerAria;
  #fieldLabel?: string;

  constructor(host: ControlHost, aria: InnerAria) {
    this.#host = host;
    this.#aria = aria;
    followWording(host, () => refresh(host));
    // The browser is about to show the message, and a label may have come since it was worded.
    host.addEventListener('invalid', () => this.rewordFault());
  }

  /** The language around the control. */
  get locale(): string {
    return languageOf(this.#host);
  }

  /** What to call the control in a sentence. */
  get label(): string {
    return this.#aria.field?.label || this.#aria.name || sayForm('thisField', this.locale);
  }

  /** Refreshes the control if its field has given it a new label. @internal */
  followField(): void {
    const label = this.#aria.field?.label;
    if (label === this.#fieldLabel) return;
    this.#fieldLabel = label;
    refresh(this.#host);
  }

  /** Words the control's fault anew, if it has one. This asks for no update, as a framework may call it on every pass. @internal */
  rewordFault(): void {
    if (this.#host.matches(':invalid')) this.#host[syncNow]();
  }
}
