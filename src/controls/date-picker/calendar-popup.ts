import type { ReactiveController } from '@lit/reactive-element';
import { create } from '../../element/create.js';
import { sayPicker } from '../../messages/sections/pickers.js';
import { PopupController, type PopupHost } from '../base/popup/popup-controller.js';
import type { Popup } from '../base/popup/popup.js';
import type { CalendarState } from './calendar-state.js';
import { Calendar } from './calendar.js';

export interface CalendarPopupOptions {
  /** The visible box. The button that opens the calendar is added to it. */
  box: HTMLElement;
  input: HTMLInputElement;
  getState(): CalendarState;
  onPick(day: string): void;
  /** May add to the dialog, before the first `getState` for it. `opener` is where focus will return. */
  onOpen?(dialog: HTMLElement, opener: HTMLElement): void;
  /** What to call the button and the dialog, and the control that they belong to, if it holds more than a day. */
  getNames?(): { name: string; label: string };
}

/** A calendar in a dialog under a text box, and the button that opens it. */
export class CalendarPopup implements ReactiveController {
  readonly #options: CalendarPopupOptions;
  readonly #popup: PopupController;
  readonly #button = create('button', { part: 'button', tabindex: '0', 'aria-haspopup': 'dialog' });
  #calendar?: Calendar;
  /** Where focus returns when the calendar closes. */
  #opener: HTMLElement = this.#button;

  constructor(host: PopupHost, internals: ElementInternals, options: CalendarPopupOptions) {
    const button = this.#button;
    this.#options = options;
    this.#popup = new PopupController(host, internals, {
      anchor: options.box,
      canShrink: false,
      onOpen: (popup) => this.#fill(popup),
      onClose: (popup) => this.#empty(popup),
      onKey: (event) => this.#handleKey(event),
    });
    options.box.append(button);
    // Safari gives a clicked button no focus, which would count as leaving the field.
    button.onmousedown = (event) => event.preventDefault();
    button.onclick = () => {
      button.focus();
      if (this.#calendar) this.close();
      else this.open();
    };
    options.box.addEventListener('focusin', ({ target }) => {
      if (target !== button) this.close();
    });
    host.addController(this);
  }

  open(): void {
    this.#popup.open();
  }

  close(): void {
    this.#popup.close();
  }

  /** A control that is disabled or read-only has no calendar. */
  syncLock(): void {
    this.#button.disabled = this.#popup.isLocked;
    this.#popup.closeIfLocked();
  }

  hostUpdated(): void {
    this.#show();
  }

  #fill(popup: Popup): void {
    const { box, onPick, onOpen } = this.#options;
    const calendar = new Calendar(popup.element, onPick);
    this.#calendar = calendar;
    this.#opener = box.querySelector<HTMLElement>('input:focus') ?? this.#button;
    popup.element.role = 'dialog';
    popup.element.ariaModal = 'true';
    onOpen?.(popup.element, this.#opener);
    this.#show();
    popup.fit();
    calendar.focus();
  }

  #empty(popup: Popup): void {
    this.#calendar = undefined;
    if (popup.element.matches(':focus-within')) this.#opener.focus();
    this.#show();
  }

  #handleKey(event: KeyboardEvent): boolean {
    if (this.#calendar) return this.#calendar.handleKey(event);
    if (event.key !== 'ArrowDown') return false;
    this.open();
    return true;
  }

  #show(): void {
    const { popup } = this.#popup;
    const state = this.#options.getState();
    const { name, label } = this.#options.getNames?.() ?? {
      name: sayPicker('chooseDate', state.locale),
      label: this.#options.input.ariaLabel,
    };
    this.#button.ariaLabel = name;
    this.#button.ariaDescription = label;
    this.#button.ariaExpanded = `${!!popup}`;
    if (popup) popup.element.ariaLabel = name;
    this.#calendar?.show(state);
  }
}
