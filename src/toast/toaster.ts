import { ReactiveElement, type CSSResultGroup } from '@lit/reactive-element';
import { create, setAttribute } from '../element/create.js';
import { followWording } from '../element/follow-wording.js';
import { languageOf } from '../element/language.js';
import { keyword } from '../element/mistakes.js';
import { followDarkClass } from '../theme/dark-class.js';
import { CROSS, drawIcon, iconButtonStyles } from '../theme/icon-button.js';
import { surfaceTokens } from '../theme/surface-tokens.js';
import { tokens } from '../theme/tokens.js';
import { catalogueListeners } from '../messages/catalogue.js';
import { sayControl } from '../messages/sections/controls.js';
import type { ToastHandle, ToastOptions } from './toast.js';
import { toasterStyles } from './toaster.styles.js';
import { focusedElement, topModal } from './top-modal.js';

const CIRCLE = 'M2 12a10 10 0 0 0 20 0 10 10 0 0 0-20 0';
const ICONS = {
  default: '',
  success: `${CIRCLE}m6 0 3 3 5-6`,
  warning: 'M12 3 2 21h20zm0 7v4m0 3.5v0',
  destructive: `${CIRCLE}m10-5v6m0 4v0`,
};
const DURATION_MS = 6000;
/** Screen readers announce changes only in a live region that they have already noticed. */
const NOTICE_MS = 100;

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
  /** Each toast with its countdown: an animation of nothing, because that can be paused. */
  readonly #toasts = new Map<HTMLElement, Animation>();
  #listening?: AbortController;
  #noticed?: Promise<void>;
  /** Where focus was before it came to a toast. */
  #origin?: Element | null;

  constructor() {
    super();
    followWording(this, catalogueListeners, () => this.#word());
    for (const type of ['pointerenter', 'pointerleave', 'focusin', 'focusout']) {
      this.#region.addEventListener(type, () => setTimeout(() => this.#pace()));
    }
  }

  /** @internal */
  show({ title, description, variant, duration }: ToastOptions): ToastHandle {
    const kind = keyword(this, 'variant', variant, Object.keys(ICONS) as (keyof typeof ICONS)[]) ?? 'default';
    const isError = kind === 'destructive';
    const words = create('div', isError ? { role: 'alert' } : {});
    for (const [part, text] of Object.entries({ title, description })) {
      if (text) words.append(create('div', { part }, text));
    }
    const button = create('button', { type: 'button', part: 'dismiss' }, drawIcon(CROSS));
    const toast = create('div', { part: `toast ${kind}` }, ICONS[kind] && drawIcon(ICONS[kind]), words, button);
    const time = duration ?? (isError ? 0 : DURATION_MS);
    const countdown = new Animation(new KeyframeEffect(toast, null, time > 0 ? +time : Infinity));
    const dismiss = (button.onclick = countdown.onfinish = (): void => this.#dismiss(toast));
    toast.onkeydown = (event) => {
      if (event.key !== 'Escape') return;
      // A dialog around the toast stays open.
      event.preventDefault();
      event.stopPropagation();
      dismiss();
    };

    this.#toasts.set(toast, countdown);
    this.#place();
    this.#word();
    void this.#noticed!.then(() => {
      if (!this.#toasts.has(toast)) return;
      this.#region.append(toast);
      this.#region.scrollTop = this.#region.scrollHeight;
      this.#pace();
    });
    return { dismiss };
  }

  /** @internal */
  dismissAll(): void {
    for (const toast of this.#toasts.keys()) this.#dismiss(toast);
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // The page may have removed the dialog, or the body, that the toasts were in.
    queueMicrotask(() => this.#place());
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.#region);
    return root;
  }

  /** Outside a modal dialog even the top layer is inert, so the toasts follow such dialogs in and out. */
  #place(): void {
    if (!this.#toasts.size) return;
    const parent = topModal() ?? document.body;
    if (parent === this.parentNode) return;
    parent.append(this);
    followDarkClass(this);
    this.#region.showPopover();
    this.#noticed = new Promise((resolve) => setTimeout(resolve, NOTICE_MS));
    this.#word();
    this.#pace();

    this.#listening?.abort();
    const options = { signal: (this.#listening = new AbortController()).signal, capture: true };
    const listen = (type: string, listener: (event: Event) => void, target: EventTarget = document): void =>
      target.addEventListener(type, listener, options);
    listen('close', () => this.#place(), parent);
    listen('toggle', () => this.#place());
    listen('visibilitychange', () => this.#pace());
    listen(
      'keydown',
      (event) => (event as KeyboardEvent).key === 'F8' && this.#region.querySelector('button')?.focus(),
    );
    listen('focusin', () => {
      if (this.#region.matches(':focus-within')) return;
      this.#origin = focusedElement();
      this.#place();
    });
    this.#origin = focusedElement();
  }

  #word(): void {
    const locale = languageOf(this);
    setAttribute(this.#region, 'aria-label', sayControl('toastRegion', locale));
    for (const toast of this.#toasts.keys()) {
      setAttribute(toast.lastElementChild!, 'aria-label', sayControl('toastDismiss', locale));
    }
  }

  /** Time runs only while nobody is reading, and somebody could be. */
  #pace(): void {
    const isHeld = document.hidden || this.#region.matches(':hover,:focus-within');
    for (const [toast, countdown] of this.#toasts) {
      if (toast.parentNode && countdown.playState !== 'finished') countdown[isHeld ? 'pause' : 'play']();
    }
  }

  #dismiss(toast: HTMLElement): void {
    this.#toasts.get(toast)?.cancel();
    if (!this.#toasts.delete(toast)) return;
    if (toast.matches(':focus-within')) {
      const neighbour = (toast.nextElementSibling ?? toast.previousElementSibling)?.lastElementChild;
      // After a click, focus on a neighbour would hold the other toasts for good.
      const next = (toast.querySelector(':focus-visible') && neighbour) || this.#origin;
      (next as HTMLElement | null)?.focus({ preventScroll: true });
    }
    toast.remove();
    this.#pace();
    if (this.#toasts.size) return;
    this.#listening!.abort();
    this.remove();
  }
}
