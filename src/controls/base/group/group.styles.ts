import { css, type CSSResult } from '@lit/reactive-element';

export const groupStyles: CSSResult = css`
  /* Each option fades by itself. */
  :host(:disabled) {
    opacity: 1;
  }

  :host(:disabled) ::slotted(*) {
    opacity: 0.5;
    cursor: inherit;
  }

  div {
    display: grid;
    gap: var(--_space) calc(var(--_space) * 5);
  }

  :host([orientation='horizontal']) div {
    display: flex;
    flex-wrap: wrap;
  }
`;
