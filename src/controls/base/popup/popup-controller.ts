import type { ReactiveController } from '@lit/reactive-element';
import { setState } from '../../../element/create.js';
import { isDisabled, type ControlHost } from '../control-host.js';
import { isComposing } from '../../../element/is-composing.js';
import { Popup } from './popup.js';

export type PopupHost = ControlHost & { readonly readOnly: boolean };

export interface PopupOptions {
  /** The box that the popup keeps to. */
  anchor: HTMLElement;
  /** One that can shrink scrolls where room is short. Any other moves over its anchor. */
  canShrink: boolean;
  /** Fills the popup, and moves focus. */
  onOpen(popup: Popup): void;
  /** Runs while the popup is still on the page, so that focus can be moved out of it. */
  onClose(popup: Popup): void;
  /** Handles a key in the control, whether the popup is open or not. Gives whether the key is used up. */
  onKey(event: KeyboardEvent): boolean;
}

/** Opens a control's popup, and closes it on Escape, on a press outside, and when focus leaves or the control is out of view. */
export class PopupController implements ReactiveController {
  readonly #host: PopupHost;
  readonly #internals: ElementInternals;
  readonly #options: PopupOptions;
  #popup?: Popup;

  constructor(host: PopupHost, internals: ElementInternals, options: PopupOptions) {
    this.#host = host;
    this.#internals = internals;
    this.#options = options;
    host.addController(this);
  }

  /** The popup, while it is open. */
  get popup(): Popup | undefined {
    return this.#popup;
  }

  /** Whether the control is disabled or read-only. */
  get isLocked(): boolean {
    return this.#host.readOnly || isDisabled(this.#host);
  }

  open(): void {
    if (this.#popup || !this.#host.isConnected || this.isLocked) return;
    const { anchor, canShrink } = this.#options;
    const opener = (this.#host.renderRoot as ShadowRoot).activeElement as HTMLElement | null;
    this.#popup = new Popup(
      anchor,
      canShrink,
      () => this.close(),
      () => this.#closeOutOfView(opener ?? this.#host),
    );
    setState(this.#internals, 'open', true);
    this.#options.onOpen(this.#popup);
  }

  close(): void {
    const popup = this.#popup;
    if (!popup) return;
    this.#popup = undefined;
    this.#options.onClose(popup);
    popup.close();
    setState(this.#internals, 'open', false);
  }

  closeIfLocked(): void {
    if (this.#popup && this.isLocked) this.close();
  }

  hostConnected(): void {
    for (const type of ['keydown', 'focusout']) this.#host.renderRoot.addEventListener(type, this);
  }

  hostDisconnected(): void {
    this.close();
  }

  handleEvent(event: Event): void {
    if (event.type === 'keydown') this.#keyDown(event as KeyboardEvent);
    else this.#focusOut(event as FocusEvent);
  }

  /** Focus leaves the popup first, as `onClose` would scroll the control back in moving it. */
  #closeOutOfView(opener: HTMLElement): void {
    if (this.#popup?.element.matches(':focus-within')) opener.focus({ preventScroll: true });
    this.close();
  }

  #keyDown(event: KeyboardEvent): void {
    if (isComposing(event) || event.defaultPrevented || this.isLocked) return;
    if (this.#popup && event.key === 'Escape') {
      // Neither a native dialog nor a scripted one may close with a popup that is showing.
      if (!this.#popup.element.hidden) {
        event.stopPropagation();
        event.preventDefault();
      }
      this.close();
    } else if (this.#options.onKey(event)) {
      event.preventDefault();
    }
  }

  #focusOut({ relatedTarget }: FocusEvent): void {
    const root = this.#host.renderRoot as ShadowRoot;
    // When only the window loses focus, the element stays the active one.
    if (!root.activeElement && !root.contains(relatedTarget as Node)) this.close();
  }
}
