import { css, type CSSResult } from '@lit/reactive-element';

export const maskInputStyles: CSSResult = css`
  /* The text runs left to right, as its groups would otherwise change places, but it lines up with the other fields. */
  .box:dir(rtl) > input {
    text-align: right;
  }
`;
