import { css, unsafeCSS, type CSSResult } from '@lit/reactive-element';
import { NAME_FONT } from './marks.js';

export const signaturePadStyles: CSSResult = css`
  .box {
    display: block;
    padding: 0;
  }

  /* The text box and the buttons have rings of their own. */
  :host(:enabled) .box:has(.tools :focus) {
    outline: 0;
  }

  :host([readonly]) .box {
    background: #8881;
  }

  .pad {
    position: relative;
    height: 10em;
    margin: var(--_space) var(--_space) 0;
    outline: 0;
    -webkit-user-select: none;
    user-select: none;
  }

  :host(:enabled:not([readonly])) .pad {
    cursor: crosshair;
    touch-action: none;
  }

  .pad > * {
    position: absolute;
    pointer-events: none;
  }

  /* The corners that the pad is measured by. They are the same in either direction of text. */
  i {
    top: 0;
    left: 0;
  }

  i:nth-of-type(2) {
    left: 100%;
  }

  i:nth-of-type(3) {
    top: 100%;
  }

  .pad > svg {
    inset: 0;
    max-width: 100%;
    max-height: 100%;
    margin: auto;
    overflow: visible;
  }

  text,
  .area {
    fill: currentColor;
    stroke: none;
  }

  text {
    font: ${unsafeCSS(NAME_FONT)};
    letter-spacing: 0;
    word-spacing: 0;
    text-anchor: middle;
    text-rendering: geometricPrecision;
    text-transform: none;
  }

  [part='status'] {
    inset: auto calc(var(--_space) * 2) var(--_space);
    padding-top: 2px;
    border-top: 1px dashed var(--_input);
  }

  [part='status'],
  [part='name-label'] {
    color: var(--_muted-foreground);
    font-size: 0.86em;
  }

  .tools {
    display: flex;
    align-items: end;
    gap: calc(var(--_space) * 2.5);
    padding: var(--_space) calc(var(--_space) * 3) calc(var(--_space) * 2.5);
    border-top: 1px solid var(--_input);
  }

  [role='group'] {
    flex: 1;
    min-width: 0;
  }

  label {
    display: grid;
    gap: 2px;
    cursor: inherit;
  }

  input {
    box-sizing: border-box;
    width: 100%;
    height: max(24px, 2em);
    margin: 0;
    padding: 0 calc(var(--_space) * 2);
    border: 1px solid var(--_input);
    border-radius: calc(var(--_radius) * 0.75);
    background: none;
    color: inherit;
    font: inherit;
  }

  input:focus-visible {
    outline-offset: -1px;
  }

  .tools > [aria-disabled] {
    opacity: 0.5;
  }

  .tools > [aria-disabled]:hover {
    background: none;
    color: var(--_muted-foreground);
    cursor: default;
  }

  /* iOS zooms in on smaller text when it takes focus. */
  @media (pointer: coarse) {
    input {
      font-size: max(16px, 1em);
    }
  }
`;
