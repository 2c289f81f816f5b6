import { css, unsafeCSS, type CSSResultGroup } from '@lit/reactive-element';
import { colours } from '../../theme/page-values.js';

const palette = colours({
  secondary: ['#f4f4f5', '#27272a'],
  'secondary-foreground': ['#18181b', '#fafafa'],
  'destructive-foreground': ['#fff', '#18181b'],
});

export const buttonStyles: CSSResultGroup = [
  unsafeCSS(`:host{${palette}}`),
  css`
    :host {
      display: inline-grid;
      vertical-align: middle;
      cursor: pointer;
      --_fill: var(--_primary);
      --_ink: var(--_primary-foreground);
    }

    :host([variant='secondary']) {
      --_fill: var(--_secondary);
      --_ink: var(--_secondary-foreground);
    }

    :host([variant='destructive']) {
      --_fill: var(--_destructive);
      --_ink: var(--_destructive-foreground);
    }

    :host([variant='outline']),
    :host([variant='ghost']),
    :host([variant='link']) {
      --_fill: #0000;
      --_ink: var(--_foreground);
    }

    button,
    slot {
      display: flex;
      align-items: center;
      justify-content: center;
      gap: calc(var(--_space) * 2);
    }

    button {
      min-height: var(--_height);
      margin: 0;
      padding: 0 calc(var(--_space) * 4);
      border: 1px solid #0000;
      border-radius: var(--_radius);
      background: var(--_fill);
      color: var(--_ink);
      font: inherit;
      font-weight: 500;
      line-height: 1.43;
      cursor: inherit;
      position: relative;
    }

    button:enabled:hover {
      background: color-mix(in srgb, var(--_fill), currentColor 9%);
    }

    :host([variant='outline']) button {
      border-color: var(--_input);
    }

    :host([variant='link']) button:is(*, :enabled:hover) {
      background: none;
      color: var(--_primary);
      text-decoration: underline;
      text-underline-offset: 4px;
    }

    :host([size='sm']) button {
      min-height: calc(var(--_height) - var(--_space));
      padding: 0 calc(var(--_space) * 3);
    }

    :host([size='lg']) button {
      min-height: calc(var(--_height) + var(--_space));
      padding: 0 calc(var(--_space) * 6);
    }

    :host([size='icon']) button {
      min-width: var(--_height);
      padding: 0;
    }

    /* The label keeps its place and its part in the name, so the button keeps its size. */
    [aria-busy] slot {
      opacity: 0;
    }

    [aria-busy]::after {
      content: '';
      position: absolute;
      width: 0.9em;
      height: 0.9em;
      border: 2px solid;
      clip-path: polygon(0 0, 50% 50%, 100% 0, 100% 100%, 0 100%);
      border-radius: 50%;
    }

    @media (prefers-reduced-motion: no-preference) {
      button {
        transition: background 0.15s;
      }

      [aria-busy]::after {
        animation: spin 0.8s linear infinite;
      }
    }

    @keyframes spin {
      to {
        rotate: 1turn;
      }
    }
  `,
];
