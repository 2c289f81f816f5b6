import type { CSSResultGroup, PropertyDeclarations } from '@lit/reactive-element';
import { wordsOwnErrors } from '../../../element/control-protocol.js';
import { create, setState } from '../../../element/create.js';
import { languageOf } from '../../../element/language.js';
import { surfaceTokens } from '../../../theme/surface-tokens.js';
import { textControlStyles } from '../text/text-box.styles.js';
import { WordedControl } from '../wording.js';
import { Popup } from './popup.js';
import { popupStyles } from './popup.styles.js';

/** A control that is a box with a popup. */
export abstract class PopupControl extends WordedControl {
  static override styles: CSSResultGroup = [WordedControl.styles, surfaceTokens, textControlStyles, popupStyles];
  static override properties: PropertyDeclarations = {
    autocomplete: { reflect: true },
    placeholder: { reflect: true },
    readOnly: { type: Boolean, attribute: 'readonly', reflect: true },
    defaultValue: { attribute: 'value', reflect: true },
    value: { attribute: false, noAccessor: true },
  };

  /** With `off`, Back does not restore the value. */
  declare autocomplete: string;
  /** Shown while there is no value. */
  declare placeholder: string;
  /** Takes focus and is sent, but cannot be changed. */
  declare readOnly: boolean;
  /** The value until it is edited, and after a reset. */
  declare defaultValue: string;

  /** @internal */
  readonly [wordsOwnErrors] = true;

  protected readonly box: HTMLElement = create('div', { part: 'base', class: 'box' });
  protected abstract override readonly control: HTMLElement;
  protected popup?: Popup;
  protected locale = 'en';

  /** Opens the popup and moves focus to the control, unless it is disabled or read-only. */
  showPicker(): void {
    if (this.popup || !this.isConnected || this.isLocked) return;
    this.openPopup();
    setState(this.internals, 'open', true);
  }

  /** @internal */
  override connectedCallback(): void {
    this.readLanguage();
    super.connectedCallback();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.closePopup();
  }

  protected get isLocked(): boolean {
    return this.readOnly || this.isDisabled;
  }

  /** Calls `createPopup` and fills it. */
  protected abstract openPopup(): void;

  /** Handles a key that is no part of composing text. Gives true if the key is used up. */
  protected abstract keyPressed(event: KeyboardEvent): boolean | void;

  protected createPopup(canShrink: boolean): Popup {
    return (this.popup = new Popup(this.box, canShrink, () => this.closePopup()));
  }

  protected closePopup(): void {
    const { popup } = this;
    this.popup = undefined;
    popup?.close();
    setState(this.internals, 'open', false);
  }

  /** Gives the form the entries, and what Back should restore if the control has been edited. */
  protected send(entries: string | FormData | null, state: string | undefined): void {
    if (this.popup && this.isLocked) this.closePopup();
    this.setFormValue(entries, this.autocomplete === 'off' ? null : (state ?? null));
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot() as ShadowRoot;
    root.append(this.box);
    root.addEventListener('keydown', (event) => this.#keyDown(event as KeyboardEvent));
    root.addEventListener('focusout', (event) => {
      // When only the window loses focus, the element stays the active one.
      if (!root.activeElement && !root.contains((event as FocusEvent).relatedTarget as Node)) this.closePopup();
    });
    // A label may have come since the message was worded.
    this.addEventListener('invalid', () => this.sync());
    return root;
  }

  protected override readLanguage(): void {
    this.locale = languageOf(this);
  }

  #keyDown(event: KeyboardEvent): void {
    // Safari ends the composition before the key that commits it, and marks that key with this code alone.
    if (event.isComposing || event.keyCode === 229 || event.defaultPrevented || this.isLocked) return;
    if (this.popup && event.key === 'Escape') {
      // Neither a native dialog nor a scripted one may close with the popup.
      event.stopPropagation();
      event.preventDefault();
      this.closePopup();
    } else if (this.keyPressed(event)) {
      event.preventDefault();
    }
  }
}
