// These go into an option's shadow root, after its own styles.
import { css, type CSSResult } from '@lit/reactive-element';

export const segmentStyles: CSSResult = css`
  :host {
    display: grid;
    width: auto;
  }

  /* The padding keeps room for the tick, so that choosing moves no segment from under the pointer. */
  label {
    position: relative;
    align-items: center;
    justify-content: center;
    gap: 0.3em;
    box-sizing: border-box;
    min-height: max(24px, var(--_height) - 6px);
    padding: 2px calc(var(--_space) * 2 + 0.65em);
    border-radius: max(0px, var(--_radius) - 3px);
    line-height: 1.43;
    text-align: center;
    overflow-wrap: anywhere;
  }

  /* Above the input, so that a link in the label can be clicked. */
  slot {
    position: relative;
  }

  /* Unseen but as large as the segment, for those who explore the screen by touch. */
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    opacity: 0;
  }

  input::before {
    content: none;
  }

  @media (hover: hover) {
    label:hover:has(:enabled:not(:checked)) {
      background: #8882;
    }
  }

  label:has(:checked) {
    background: var(--_primary);
    color: var(--_primary-foreground);
  }

  label:has(:checked, [type='checkbox']:indeterminate) {
    padding-inline: calc(var(--_space) * 2);
  }

  label:has(:checked, [type='checkbox']:indeterminate)::before {
    content: '';
    flex: none;
    width: 1em;
    height: 1em;
    background: currentColor;
    clip-path: polygon(4% 54%, 15% 43%, 38% 65%, 85% 18%, 96% 29%, 38% 87%);
  }

  label:has([type='checkbox']:indeterminate)::before {
    clip-path: inset(43% 10%);
  }

  label:has(:focus-visible) {
    z-index: 1;
    outline: 2px solid var(--_ring);
    outline-offset: 1px;
  }

  @media (forced-colors: active) {
    label:has(:checked) {
      forced-color-adjust: none;
      background: Highlight;
      color: HighlightText;
    }

    label:has(:focus-visible) {
      outline-color: CanvasText;
    }

    label:has([type='checkbox']:indeterminate:not(:checked))::before {
      background: CanvasText;
    }
  }
`;

export const cardStyles: CSSResult = css`
  :host {
    display: grid;
    grid-template: auto 1fr / auto minmax(0, 1fr);
    column-gap: calc(var(--_space) * 2);
    width: auto;
    overflow-wrap: anywhere;
  }

  /* The label is the card. The description lies over its second row, in line with its text. */
  label {
    display: grid;
    grid-area: 1 / 1 / -1 / -1;
    grid-template: subgrid / subgrid;
    row-gap: 0;
    padding: calc(var(--_space) * 3);
    border: 1px solid var(--_input);
    border-radius: var(--_radius);
    background: var(--lumeo-background, #0000);
    box-shadow: 0 1px 2px #0000000d;
  }

  label > slot {
    font-weight: 500;
  }

  [part='description'] {
    grid-area: 2 / 2;
    margin-block-end: calc(var(--_space) * 3 + 1px);
    margin-inline-end: calc(var(--_space) * 3 + 1px);
    color: var(--_muted-foreground);
    line-height: 1.43;
  }

  label:has(:checked) {
    border-color: var(--_primary);
    box-shadow: inset 0 0 0 1px var(--_primary);
  }

  label:has(:focus-visible) {
    outline: 2px solid var(--_ring);
    outline-offset: 2px;
  }

  input:focus-visible {
    outline: 0;
  }

  :host(:state(invalid)) label {
    border-color: var(--_destructive);
    outline-color: var(--_destructive);
    box-shadow: inset 0 0 0 1px var(--_destructive);
  }

  @media (forced-colors: active) {
    label:has(:checked:not(:focus-visible)) {
      outline: 3px solid Highlight;
      outline-offset: -3px;
    }

    :host(:state(invalid)) label {
      border-style: dashed;
    }
  }
`;
