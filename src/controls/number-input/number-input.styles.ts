import { css, type CSSResult } from '@lit/reactive-element';

export const numberInputStyles: CSSResult = css`
  /* A minus sign stays on the left in any script. */
  .box > input:not(:placeholder-shown) {
    direction: ltr;
  }

  .box:dir(rtl) > input {
    text-align: right;
  }

  :host(:enabled) button:disabled {
    opacity: 0.4;
  }
`;
