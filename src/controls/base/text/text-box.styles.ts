import { css, type CSSResult } from '@lit/reactive-element';

export const textBoxStyles: CSSResult = css`
  .box > input,
  .box > textarea {
    flex: 1;
    width: 100%;
    min-width: 0;
    margin: 0;
    padding: var(--_space) 0;
    border: 0;
    outline: 0;
    background: none;
    color: inherit;
    font: inherit;
    text-align: inherit;
    accent-color: var(--_primary);
  }

  ::placeholder,
  slot,
  [part='count'] {
    color: var(--_muted-foreground);
    opacity: 1;
  }

  [part='count'] {
    font-size: 0.86em;
    font-variant-numeric: tabular-nums;
  }

  :host([readonly]) .box {
    background: #8881;
  }

  /* iOS zooms in on smaller text when it takes focus. */
  @media (pointer: coarse) {
    .box {
      font-size: max(16px, 1em);
    }
  }
`;
