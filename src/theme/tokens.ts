import { css, type CSSResult } from '@lit/reactive-element';

/** Resolves the public `--lumeo-*` tokens to the private `--_*` names that element styles use. */
export const tokens: CSSResult = css`
  :host {
    --_foreground: var(--lumeo-foreground, currentColor);
    --_muted-foreground: var(--lumeo-muted-foreground, light-dark(#52525b, #a1a1aa));
    --_destructive: var(--lumeo-destructive, light-dark(#b91c1c, #f87171));
    --_warning: var(--lumeo-warning, light-dark(#92400e, #fbbf24));
    --_ring: var(--lumeo-ring, light-dark(#18181b, #d4d4d8));
    --_radius: var(--lumeo-radius, 8px);
    --_space: var(--lumeo-space, 4px);
    --_font-size: var(--lumeo-font-size, max(14px, 0.875rem));
  }

  :host([hidden]),
  [hidden] {
    display: none !important;
  }
`;
