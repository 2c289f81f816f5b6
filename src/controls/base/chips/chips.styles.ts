import { css, type CSSResult } from '@lit/reactive-element';

/** One line of chips leaves the box as high as any other. A chevron and a clear button keep to the end of the box. */
export const chipStyles: CSSResult = css`
  .box {
    position: relative;
  }

  .box.has-chips {
    flex-wrap: wrap;
    gap: var(--_space);
    padding-block: max(0px, var(--_space) - 1px);
    padding-inline-start: var(--_space);
  }

  .box.has-chips > input {
    flex: 1 1 4em;
    width: 0;
    min-height: 24px;
    padding: 0;
    padding-inline-start: var(--_space);
  }

  .box.has-chips:has(> .chevron) {
    padding-inline-end: calc(var(--_space) * 4 + 1.15em);
  }

  .box.has-chips:has(> [part='clear']:not([hidden])) {
    padding-inline-end: calc(var(--_space) * 4 + 1.15em + max(24px, 2em));
  }

  .has-chips > .chevron {
    position: absolute;
    inset-inline-end: calc(var(--_space) * 3);
  }

  .has-chips > button[part='clear'] {
    position: absolute;
    inset-inline-end: calc(var(--_space) * 5 + 1.15em);
  }

  .chips {
    display: contents;
  }

  [part~='chip'] {
    display: flex;
    align-items: center;
    box-sizing: border-box;
    max-width: 100%;
    min-height: max(24px, var(--_height) - var(--_space) * 2);
    border-radius: calc(var(--_radius) * 0.625);
    background: #8883;
  }

  [part='chip-label'] {
    min-width: 0;
    margin-inline: calc(var(--_space) * 2);
    overflow-wrap: anywhere;
  }

  [part='remove'] {
    display: grid;
    place-items: center;
    flex: none;
    align-self: stretch;
    width: max(24px, 1.7em);
    margin-inline-start: calc(var(--_space) * -2);
    border-radius: inherit;
    cursor: pointer;
    touch-action: manipulation;
  }

  [part='remove']:hover {
    background: #8883;
  }

  [part='remove']:focus {
    outline: 2px solid var(--_ring);
    outline-offset: -2px;
  }

  [part='remove'] svg {
    width: 1em;
    height: 1em;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
  }

  [part~='chip'][part~='repeated'] {
    outline: 2px solid var(--_ring);
    outline-offset: -2px;
  }

  [part~='chip'][part~='refused'] {
    outline: 1px dashed;
    outline-offset: -1px;
    background: none;
    color: var(--_destructive);
  }

  .chip-status {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }

  @media (forced-colors: active) {
    [part~='chip'] {
      outline: 1px solid;
      outline-offset: -1px;
    }

    [part~='chip'][part~='refused'] {
      outline-width: 2px;
    }
  }
`;
