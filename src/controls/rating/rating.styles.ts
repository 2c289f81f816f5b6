import { css, type CSSResult } from '@lit/reactive-element';

/** A star that is given is solid, and one that is not is an outline. */
export const ratingStyles: CSSResult = css`
  :host {
    width: fit-content;
  }

  [part='base'],
  [role='radiogroup'] {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
  }

  [part='base'] {
    min-height: var(--_height);
    column-gap: var(--_space);
  }

  [part='star'] {
    display: grid;
    place-items: center;
    width: max(24px, 2em);
    height: max(24px, 2em);
    border-radius: calc(var(--_radius) * 0.75);
    color: var(--_input);
    outline-offset: -2px;
    touch-action: manipulation;
    -webkit-tap-highlight-color: #0000;
  }

  :host(:not(:disabled, [readonly])) span {
    cursor: pointer;
  }

  /* A fill that changes under a resting mouse would count as a new hover. */
  .icon {
    position: relative;
    pointer-events: none;
  }

  .icon svg {
    display: block;
    width: 1.5em;
    height: 1.5em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linejoin: round;
  }

  .fill {
    position: absolute;
    inset: 0;
    width: calc(var(--_fill) * 100%);
    overflow: hidden;
    color: var(--_primary);
  }

  .fill svg {
    fill: currentColor;
  }

  .preview .fill {
    opacity: 0.6;
  }

  [part='value'] {
    color: var(--_muted-foreground);
    overflow-wrap: anywhere;
  }

  [part='value']:empty {
    display: none;
  }

  [part='base'] > button[part='clear'] {
    margin: 0;
  }

  .idle {
    visibility: hidden;
  }

  /* A heavier edge, so that an error does not show by colour alone. */
  :host(:state(invalid)) .icon svg {
    color: var(--_destructive);
    stroke-width: 2.5;
  }

  @media (forced-colors: active) {
    .icon svg,
    :host(:state(invalid)) .icon svg {
      color: CanvasText;
    }
  }
`;
