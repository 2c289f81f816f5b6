import { create } from '../element/create.js';
import { CROSS, drawIcon } from '../theme/icon-button.js';
import type { ToastOptions } from './toast-types.js';

type Variant = NonNullable<ToastOptions['variant']>;

export const VARIANTS: readonly Variant[] = ['default', 'success', 'warning', 'destructive'];

const CIRCLE = 'M2 12a10 10 0 0 0 20 0 10 10 0 0 0-20 0';
const ICONS: Partial<Record<Variant, string>> = {
  success: `${CIRCLE}m6 0 3 3 5-6`,
  warning: 'M12 3 2 21h20zm0 7v4m0 3.5v0',
  destructive: `${CIRCLE}m10-5v6m0 4v0`,
};

const DEFAULT_DURATION_MS = 6000;

export interface ToastView {
  element: HTMLElement;
  dismissButton: HTMLButtonElement;
  /** An animation that changes nothing. It stands in for a timer, because it can be paused. */
  countdown: Animation;
}

/** Builds one toast. It calls `dismiss` on a click of its button, on Escape, and when its countdown ends. */
export function createToast(options: ToastOptions, variant: Variant, dismiss: () => void): ToastView {
  const { title, description } = options;
  const isError = variant === 'destructive';

  const text = create('div', isError ? { role: 'alert' } : {});
  if (title) text.append(create('div', { part: 'title' }, title));
  if (description) text.append(create('div', { part: 'description' }, description));
  const dismissButton = create('button', { type: 'button', part: 'dismiss' }, drawIcon(CROSS));
  const icon = ICONS[variant];
  const element = create('div', { part: `toast ${variant}` }, icon ? drawIcon(icon) : '', text, dismissButton);

  const duration = options.duration ?? (isError ? 0 : DEFAULT_DURATION_MS);
  const countdown = new Animation(new KeyframeEffect(element, null, duration > 0 ? Number(duration) : Infinity));

  countdown.onfinish = dismiss;
  dismissButton.onclick = dismiss;
  element.onkeydown = (event) => {
    if (event.key !== 'Escape') return;
    // Escape must not also close a dialog around the toast.
    event.preventDefault();
    event.stopPropagation();
    dismiss();
  };
  return { element, dismissButton, countdown };
}
