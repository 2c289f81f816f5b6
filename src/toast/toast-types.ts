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
