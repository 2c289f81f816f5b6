import { unsafeCSS, type CSSResult } from '@lit/reactive-element';
import { colours } from './page-values.js';

const palette = colours({
  popover: ['#fff', '#18181b'],
  'popover-foreground': ['#09090b', '#fafafa'],
  accent: ['#f4f4f5', '#27272a'],
  'accent-foreground': ['#18181b', '#fafafa'],
  muted: ['#f4f4f5', '#27272a'],
  border: ['#e4e4e7', '#3f3f46'],
});

/**
 * The colours of popups, lists and toasts.
 * They are kept out of `tokens`, so that a plain field need not compute them.
 */
export const surfaceTokens: CSSResult = unsafeCSS(`:host{${palette}}`);
