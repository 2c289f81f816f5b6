import { css, unsafeCSS, type CSSResultGroup } from '@lit/reactive-element';
import { colours } from '../theme/page-values.js';

const palette = colours({ success: ['#15803d', '#4ade80'] });

export const toasterStyles: CSSResultGroup = [
  unsafeCSS(`:host{${palette}}`),
  css`
    :host {
      display: contents;
    }

    section {
      inset: auto;
      inset-block-end: 0;
      inset-inline-end: 0;
      margin: auto;
      box-sizing: border-box;
      width: min(28em, 100%);
      max-height: 100%;
      padding: 0 calc(var(--_space) * 4) calc(var(--_space) * 4);
      border: 0;
      background: none;
      color: var(--_popover-foreground);
      font-size: var(--_font-size);
      line-height: 1.43;
      text-align: start;
    }

    /* The places that the toasts move to, if at the bottom they would cover something. */
    [data-place] {
      inset-block-start: 0;
    }

    [data-place='top'] {
      margin-block-start: 0;
    }

    /* A toast. */
    section > div {
      display: flex;
      gap: calc(var(--_space) * 2.5);
      margin-top: calc(var(--_space) * 2);
      padding: calc(var(--_space) * 4);
      border: 1px solid var(--_border);
      border-radius: var(--_radius);
      background: var(--_popover);
      box-shadow: 0 4px 12px #0000001a;
      overflow-wrap: anywhere;
    }

    /* Its text. */
    div div {
      flex: 1;
    }

    div > svg {
      height: 1lh;
    }

    button {
      margin-block: -0.3em;
    }

    [part='title'] {
      font-weight: 600;
    }

    [part='description'] {
      color: var(--_muted-foreground);
    }

    [part~='success'] > svg {
      color: var(--_success);
    }

    [part~='warning'] > svg {
      color: var(--_warning);
    }

    section > [part~='destructive'] {
      border-color: var(--_destructive);
      color: var(--_destructive);
    }

    @media (prefers-reduced-motion: no-preference) {
      section > div {
        animation: arrive 0.2s ease-out;
      }
    }

    @keyframes arrive {
      from {
        translate: 0 0.75em;
      }
    }
  `,
];
