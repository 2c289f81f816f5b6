import { STAND_IN } from '../../element/control-protocol.js';
import { create, setAttribute } from '../../element/create.js';
import { syncNow, type ControlHost } from '../base/control-host.js';

const MIRRORED_ATTRIBUTES = /^(name|value|form.*|data-rule-sets|data-turbo.*)$/;

type ButtonHost = ControlHost & { readonly type: string; readonly disabled: boolean };

/** Sees a framework replace the children of any submit button, or disable its stand-in. */
let observer: MutationObserver | undefined;

function syncHosts(records: MutationRecord[]): void {
  for (const { type, target } of records) {
    const host = type === 'childList' ? target : target.parentNode;
    (host as Partial<ControlHost> | null)?.[syncNow]?.();
  }
}

/** A custom element can be neither a submitter nor a default button, so a hidden native child is both. */
export class StandIn {
  /** There is none until the host has been a submit button. */
  button?: HTMLButtonElement;

  readonly #host: ButtonHost;
  /** What the button was last told. Turbo disables it for the length of a request, and that must last. */
  #wasDisabled = false;

  constructor(host: ButtonHost) {
    this.#host = host;
  }

  get isDisabledByOthers(): boolean {
    return !!this.button?.disabled && !this.#wasDisabled;
  }

  sync(): void {
    const host = this.#host;
    const isWanted = host.type === 'submit';
    // Markup that was serialised or cloned brings a stale stand-in.
    for (const child of host.querySelectorAll(`[${STAND_IN}]`)) {
      if (!isWanted || child !== this.button) child.remove();
    }
    if (!isWanted) return;

    // The slot does not exist, so no style of the page can reveal the button.
    this.button ??= create('button', { [STAND_IN]: '', type: 'submit', slot: STAND_IN, hidden: '' });
    const { button } = this;
    for (const { name } of [...host.attributes, ...button.attributes]) {
      if (MIRRORED_ATTRIBUTES.test(name)) setAttribute(button, name, host.getAttribute(name));
    }
    if (this.#wasDisabled !== host.disabled) button.disabled = host.disabled;
    this.#wasDisabled = host.disabled;
    if (button.parentNode !== host) host.append(button);

    observer ??= new MutationObserver(syncHosts);
    observer.observe(host, { childList: true });
    observer.observe(button, { attributeFilter: ['disabled'] });
  }
}
