import { unsafeCSS, type CSSResult } from '@lit/reactive-element';
import { followDarkClass } from './dark-class.js';
import { colours, typedCopy } from './page-values.js';

if (globalThis.document) followDarkClass(document);

const palette = colours({
  // `currentColor` stays legible on a dark page that does not declare a dark colour scheme.
  foreground: ['currentColor', '#fafafa'],
  background: ['#fff', '#09090b'],
  'muted-foreground': ['#62626b', '#a1a1aa'],
  primary: ['#18181b', '#e4e4e7'],
  'primary-foreground': ['#fafafa', '#18181b'],
  destructive: ['#c81e1e', '#f87171'],
  warning: ['#92400e', '#fbbf24'],
  input: ['#8b8b94', '#71717a'],
  ring: ['#18181b', '#d4d4d8'],
});

const pageRadius = typedCopy('--_lumeo-radius', 'radius', '<length>', '8px');

/**
 * Resolves the public `--lumeo-*` tokens to the private `--_*` names that element styles use.
 * Margins, padding and borders never go on `:host`, where a page's reset would override them.
 */
export const tokens: CSSResult = unsafeCSS(
  `:host{${palette}${pageRadius}` +
    '--_radius:var(--lumeo-radius,var(--_lumeo-radius));' +
    '--_space:var(--lumeo-space,4px);' +
    '--_font-size:var(--lumeo-font-size,max(14px,.875rem));' +
    'color-scheme:var(--_lumeo-scheme)}' +
    ':host([hidden]),[hidden]{display:none!important}',
);
