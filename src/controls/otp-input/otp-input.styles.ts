import { css, type CSSResult } from '@lit/reactive-element';

export const otpInputStyles: CSSResult = css`
  .box.has-cells {
    position: relative;
    align-items: stretch;
    width: fit-content;
    max-width: 100%;
    padding: 0;
  }

  /* It is clear, not hidden: password managers and a phone's Paste pass over an input that has no opacity. */
  .box.has-cells > input {
    position: absolute;
    inset: 0;
    height: 100%;
    padding: 0;
    color: #0000;
    caret-color: #0000;
    -webkit-text-fill-color: #0000;
    forced-color-adjust: none;
  }

  .has-cells > input::selection {
    background: #0000;
    color: #0000;
  }

  /* A browser's own background for autofill cannot be replaced. */
  .box.has-cells > input:autofill {
    clip-path: inset(0 round var(--_radius));
    opacity: 0.2;
  }

  .cells {
    position: relative;
    display: grid;
    grid-auto-columns: minmax(0, 2.75em);
    grid-auto-flow: column;
    min-width: 0;
    font-variant-numeric: tabular-nums;
    pointer-events: none;
    user-select: none;
    -webkit-user-select: none;
  }

  [part~='cell'] {
    display: flex;
    align-items: center;
    justify-content: center;
    font-size: 1.15em;
    white-space: pre;
  }

  [part~='cell'] + [part~='cell'] {
    border-left: 1px solid var(--_input);
  }

  [part~='cell']:first-child {
    border-radius: calc(var(--_radius) - 1px) 0 0 calc(var(--_radius) - 1px);
  }

  [part~='cell']:last-child {
    border-radius: 0 calc(var(--_radius) - 1px) calc(var(--_radius) - 1px) 0;
  }

  [part~='active'] {
    background: #8882;
  }

  [part~='active']::before {
    content: '';
    height: 1.15em;
    margin: 0 1px 0 -2px;
    border-left: 1px solid;
    animation: blink 1.1s step-end infinite;
  }

  [part~='active'].caret-after::before {
    order: 1;
    margin: 0 -2px 0 1px;
  }

  [part~='selected'] {
    background: color-mix(in srgb, var(--_ring) 22%, #0000);
  }

  @keyframes blink {
    50% {
      opacity: 0;
    }
  }

  @media (prefers-reduced-motion: reduce) {
    [part~='active']::before {
      animation: none;
    }
  }

  @media (forced-colors: active) {
    [part~='selected'] {
      background: Highlight;
      color: HighlightText;
      forced-color-adjust: none;
    }
  }
`;
