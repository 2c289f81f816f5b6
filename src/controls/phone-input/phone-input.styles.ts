import { css, type CSSResult } from '@lit/reactive-element';

export const phoneInputStyles: CSSResult = css`
  .box {
    padding-left: 0;
  }

  .country {
    position: relative;
    display: flex;
    flex: none;
    align-items: center;
    align-self: stretch;
    gap: calc(var(--_space) * 2);
    min-height: 24px;
    padding: 0 calc(var(--_space) * 2.5) 0 calc(var(--_space) * 3);
    border-right: 1px solid var(--_input);
    white-space: nowrap;
  }

  .country::after {
    content: '';
    width: 0.4em;
    height: 0.4em;
    border: solid var(--_muted-foreground);
    border-width: 0 1.5px 1.5px 0;
    transform: rotate(45deg) translate(-25%, -25%);
    pointer-events: none;
  }

  :host([readonly]) .country::after {
    content: none;
  }

  .select {
    position: absolute;
    inset: 0;
    border-radius: var(--_radius);
  }

  /* The box has a ring for either part, so this one shows which. */
  .select:focus-within {
    outline: 2px solid var(--_ring);
    outline-offset: -5px;
  }

  :host(:dir(rtl)) .select {
    direction: rtl;
  }
`;

/** For the shadow root that the select has to itself. */
export const countrySelectStyles: CSSResult = css`
  select {
    appearance: none;
    display: block;
    width: 100%;
    height: 100%;
    background: Canvas;
    color: CanvasText;
    font: inherit;
    opacity: 0;
    cursor: inherit;
  }
`;
