import { css, type CSSResult } from '@lit/reactive-element';

/**
 * What every control and button looks like. The part `base` is the visible box, and the class `box` draws it as a
 * text box. Whatever is disabled fades as a whole.
 */
export const controlStyles: CSSResult = css`
  :host {
    display: block;
    color: var(--_foreground);
    font-size: var(--_font-size);
    --_edge: var(--_input);
    --_height: var(--lumeo-control-height, calc(var(--_space) * 4 + 1.43em));
  }

  :host(:state(invalid)) {
    --_edge: var(--_destructive);
    --_ring: var(--_destructive);
  }

  :host(:disabled) {
    opacity: 0.5;
    cursor: not-allowed;
  }

  .box {
    display: flex;
    align-items: center;
    gap: calc(var(--_space) * 2);
    box-sizing: border-box;
    min-height: var(--_height);
    padding: 0 calc(var(--_space) * 3);
    border: 1px solid var(--_edge);
    border-radius: var(--_radius);
    background: var(--lumeo-background, #0000);
    box-shadow: 0 1px 2px #0000000d;
    line-height: 1.43;
  }

  /* A heavier edge, so that an error does not show by colour alone. */
  :host(:state(invalid)) .box {
    box-shadow: inset 0 0 0 1px var(--_edge);
  }

  .box:focus-within,
  :focus-visible {
    outline: 2px solid var(--_ring);
    outline-offset: 2px;
  }

  /* An invalid box has a heavy edge already, so only there does the ring stand apart. */
  :host(:not(:state(invalid))) .box:focus-within {
    outline-offset: -1px;
    box-shadow: 0 0 0 4px color-mix(in srgb, var(--_ring) 16%, #0000);
  }

  @media (forced-colors: active) {
    :host(:state(invalid)) .box {
      border: 2px dashed;
    }
  }
`;
