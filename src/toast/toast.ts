import type { ToastHandle, ToastOptions } from './toast-types.js';
import type { LumeoToaster } from './toaster.js';

export type { ToastHandle, ToastOptions };

// The toaster is kept under a global symbol, so that two copies of the library on one page share it.
const globals = globalThis as Record<symbol, LumeoToaster | undefined>;
const TOASTER = Symbol.for('lumeo.toaster');

/** Short messages over the page. They need no markup. */
export const toast = {
  show(options: ToastOptions): ToastHandle {
    globals[TOASTER] ??= document.createElement('lumeo-toaster') as LumeoToaster;
    return globals[TOASTER].show(options);
  },

  dismissAll(): void {
    globals[TOASTER]?.dismissAll();
  },
};
