import type { LumeoToaster } from './toaster.js';

export interface ToastOptions {
  title?: string;
  description?: string;
  /** A `destructive` toast interrupts a screen reader, and stays until it is dismissed. */
  variant?: 'default' | 'success' | 'warning' | 'destructive';
  /** Milliseconds on screen, not counting pauses: 6000 unless set. With `0` or `Infinity` it stays. */
  duration?: number;
}

export interface ToastHandle {
  dismiss(): void;
}

// Two copies of the library on one page share one list.
const shared = globalThis as Record<symbol, LumeoToaster | undefined>;
const TOASTER = Symbol.for('lumeo.toaster');

/** Short messages over the page. They need no markup. */
export const toast = {
  show(options: ToastOptions): ToastHandle {
    return (shared[TOASTER] ??= document.createElement('lumeo-toaster') as LumeoToaster).show(options);
  },

  dismissAll(): void {
    shared[TOASTER]?.dismissAll();
  },
};
