import { css, type CSSResult } from '@lit/reactive-element';

/** The value has a line of its own: beside the track, its changing width would move the track under the pointer. */
export const sliderStyles: CSSResult = css`
  :host {
    --_thumb: max(24px, 1.7em);
  }

  [part='value'] {
    line-height: 1.43;
    font-variant-numeric: tabular-nums;
    overflow-wrap: anywhere;
  }

  .strip {
    display: grid;
    align-items: center;
    height: var(--_thumb);
    min-width: calc(var(--_thumb) * 4);
    padding: 0 calc(var(--_thumb) / 2);
    touch-action: pan-y pinch-zoom;
    -webkit-user-select: none;
    user-select: none;
    -webkit-tap-highlight-color: #0000;
  }

  :host(:not(:disabled, [readonly])) .strip {
    cursor: pointer;
  }

  [part='track'] {
    position: relative;
    display: flex;
    justify-content: space-between;
    align-items: center;
    height: 2px;
    border-radius: var(--_radius);
    background: var(--_input);
    pointer-events: none;
  }

  [part='fill'] {
    position: absolute;
    height: 6px;
    border-radius: inherit;
    background: var(--_primary);
  }

  .place {
    position: absolute;
    width: var(--_thumb);
    height: var(--_thumb);
    margin-inline-start: calc(var(--_thumb) / -2);
  }

  [part='thumb'] {
    position: absolute;
    inset: 3px;
    border: 2px solid var(--_primary);
    border-radius: 50%;
    background: var(--_background);
    box-shadow: 0 1px 2px #0000001a;
  }

  .place:focus-within {
    z-index: 1;
  }

  /* Some screen readers pass over what is wholly transparent. */
  input {
    display: block;
    width: 100%;
    height: 100%;
    margin: 0;
    opacity: 0.0001;
  }

  :focus-visible + [part='thumb'] {
    outline: 2px solid var(--_ring);
    outline-offset: 1px;
  }

  .unset [part='value'] {
    color: var(--_muted-foreground);
  }

  .unset [part='fill'] {
    display: none;
  }

  .unset [part='thumb'] {
    border: 2px dotted var(--_input);
  }

  :host(:state(invalid)) .strip {
    --_primary: var(--_destructive);
    --_input: var(--_destructive);
    --_ring: var(--_destructive);
  }

  /* A heavier edge, so that an error does not show by colour alone. */
  :host(:state(invalid)) .place > div {
    border-width: 4px;
  }

  @media (forced-colors: active) {
    [part='track'] {
      background: CanvasText;
    }

    [part='fill'] {
      background: Highlight;
    }
  }
`;
