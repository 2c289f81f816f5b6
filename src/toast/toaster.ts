import { ReactiveElement, type CSSResultGroup } from '@lit/reactive-element';
import { create, setAttribute } from '../element/create.js';
import { followWording } from '../element/follow-wording.js';
import { languageOf } from '../element/language.js';
import { keyword } from '../element/mistakes.js';
import { followDarkClass } from '../theme/dark-class.js';
import { iconButtonStyles } from '../theme/icon-button.js';
import { surfaceTokens } from '../theme/surface-tokens.js';
import { tokens } from '../theme/tokens.js';
import { sayControl } from '../messages/sections/controls.js';
import { keepClear } from './keep-clear.js';
import type { ToastHandle, ToastOptions } from './toast-types.js';
import { createToast, VARIANTS, type ToastView } from './toast-view.js';
import { toasterStyles } from './toaster.styles.js';
import { focusedElement, topModal } from './top-modal.js';

/** Screen readers announce changes only in a live region that has been on the page for a moment. */
const LIVE_REGION_DELAY_MS = 100;

/**
 * Holds the toasts. `toast.show()` puts it on the page, and it leaves with the last toast.
 *
 * @tag lumeo-toaster
 * @csspart region - The corner that holds the toasts.
 * @csspart toast - A toast. Its variant is a second part name.
 * @csspart title - Its title.
 * @csspart description - Its description.
 * @csspart dismiss - Its close button.
 * @cssprop --lumeo-success - The colour of the sign on a `success` toast.
 */
export class LumeoToaster extends ReactiveElement {
  static override styles: CSSResultGroup = [tokens, surfaceTokens, iconButtonStyles, toasterStyles];

  readonly #region = create('section', { part: 'region', popover: 'manual', 'aria-live': 'polite' });
  readonly #toasts = new Map<Element, ToastView>();
  /** Removes the listeners on the page. */
  #pageListeners?: AbortController;
  /** Resolves once screen readers have had time to notice the region. */
  #regionReady?: Promise<void>;
  /** Where focus was before it came to a toast. */
  #previousFocus?: Element | null;
  /** The frame in which the toasts will next look at what they cover. */
  #placingFrame = 0;

  constructor() {
    super();
    followWording(this, () => this.#updateLabels());
    for (const type of ['pointerenter', 'pointerleave', 'focusin', 'focusout']) {
      // `:hover` and `:focus-within` may not have changed yet while the event is dispatched.
      this.#region.addEventListener(type, () => setTimeout(() => this.#updateCountdowns()));
    }
  }

  /** @internal */
  show(options: ToastOptions): ToastHandle {
    const variant = keyword(this, 'variant', options.variant, VARIANTS) ?? 'default';
    const dismiss = (): void => this.#dismiss(toast);
    const toast = createToast(options, variant, dismiss);

    this.#toasts.set(toast.element, toast);
    this.#attach();
    this.#updateLabels();
    void this.#regionReady!.then(() => {
      if (!this.#toasts.has(toast.element)) return;
      this.#region.append(toast.element);
      this.#region.scrollTop = this.#region.scrollHeight;
      keepClear(this.#region, this.parentElement);
      this.#updateCountdowns();
    });
    return { dismiss };
  }

  /** @internal */
  dismissAll(): void {
    for (const toast of this.#toasts.values()) this.#dismiss(toast);
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // The page may have removed the dialog, or the body, that the toasts were in.
    queueMicrotask(() => this.#attach());
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.#region);
    return root;
  }

  /** Moves into the modal dialog on top, or else the body. Outside an open modal dialog even a popover is inert. */
  #attach(): void {
    if (!this.#toasts.size) return;
    const parent = topModal() ?? document.body;
    if (parent === this.parentNode) return;
    parent.append(this);
    followDarkClass(this);
    this.#region.showPopover();
    this.#regionReady = new Promise((resolve) => setTimeout(resolve, LIVE_REGION_DELAY_MS));
    this.#updateLabels();
    this.#updateCountdowns();
    this.#listenToPage(parent);
    this.#previousFocus = focusedElement();
  }

  #listenToPage(parent: Element): void {
    this.#pageListeners?.abort();
    this.#pageListeners = new AbortController();
    const options = { signal: this.#pageListeners.signal, capture: true };
    parent.addEventListener('close', () => this.#attach(), options);
    document.addEventListener('toggle', () => this.#attach(), options);
    document.addEventListener('visibilitychange', () => this.#updateCountdowns(), options);
    document.addEventListener('keydown', (event) => this.#onPageKeydown(event), options);
    document.addEventListener('focusin', () => this.#onPageFocus(), options);
    for (const type of ['focusin', 'scroll', 'resize', 'input', 'click']) {
      addEventListener(type, () => this.#placeSoon(), options);
    }
  }

  /** The toasts stay still while one of them has focus. */
  #placeSoon(): void {
    cancelAnimationFrame(this.#placingFrame);
    this.#placingFrame = requestAnimationFrame(() => {
      if (!this.#region.matches(':focus-within')) keepClear(this.#region, this.parentElement);
    });
  }

  #onPageKeydown(event: KeyboardEvent): void {
    if (event.key === 'F8') this.#region.querySelector('button')?.focus();
  }

  #onPageFocus(): void {
    if (this.#region.matches(':focus-within')) return;
    this.#previousFocus = focusedElement();
    this.#attach();
  }

  #updateLabels(): void {
    const locale = languageOf(this);
    setAttribute(this.#region, 'aria-label', sayControl('toastRegion', locale));
    for (const { dismissButton } of this.#toasts.values()) {
      setAttribute(dismissButton, 'aria-label', sayControl('toastDismiss', locale));
    }
  }

  /** The countdowns pause while the tab is hidden, and while the pointer or the focus is on a toast. */
  #updateCountdowns(): void {
    const isPaused = document.hidden || this.#region.matches(':hover,:focus-within');
    for (const { element, countdown } of this.#toasts.values()) {
      if (!element.parentNode || countdown.playState === 'finished') continue;
      if (isPaused) countdown.pause();
      else countdown.play();
    }
  }

  #dismiss({ element, countdown }: ToastView): void {
    if (!this.#toasts.has(element)) return;
    countdown.cancel();
    this.#toasts.delete(element);
    if (element.matches(':focus-within')) this.#moveFocusFrom(element);
    element.remove();
    this.#updateCountdowns();
    if (this.#toasts.size) return;
    this.#pageListeners!.abort();
    cancelAnimationFrame(this.#placingFrame);
    delete this.#region.dataset.place;
    this.remove();
  }

  /**
   * Only a keyboard user goes on to a neighbouring toast.
   * After a click, focus there would pause the others for good.
   */
  #moveFocusFrom(toast: Element): void {
    const usesKeyboard = toast.querySelector(':focus-visible');
    const neighbour = toast.nextElementSibling ?? toast.previousElementSibling;
    const target = usesKeyboard && neighbour ? this.#toasts.get(neighbour)?.dismissButton : this.#previousFocus;
    (target as HTMLElement | null | undefined)?.focus({ preventScroll: true });
  }
}
