import { css, type CSSResult } from '@lit/reactive-element';

export const bubbleStyles: CSSResult = css`
  [part='bubble'] {
    position: fixed;
    inset: 0 auto auto 0;
    box-sizing: border-box;
    width: max-content;
    max-width: min(24em, 100% - 16px);
    margin: 0;
    padding: calc(var(--_space) * 1.5) calc(var(--_space) * 2.5);
    border: 1px solid;
    border-inline-start-width: 4px;
    border-radius: min(var(--_radius), 6px);
    background: var(--_background);
    box-shadow: 0 2px 8px #0003;
    color: var(--_destructive);
    font-size: var(--_font-size);
    font-weight: 500;
    line-height: 1.4;
    white-space: pre-line;
    overflow-wrap: anywhere;
    /* What it covers can still be clicked. */
    pointer-events: none;
  }
`;
