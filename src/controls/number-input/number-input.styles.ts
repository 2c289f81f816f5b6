import { css, type CSSResult } from '@lit/reactive-element';

export const numberInputStyles: CSSResult = css`
  /* A minus sign stays on the left in any script. */
  .box > input:not(:placeholder-shown) {
    direction: ltr;
  }

  /* Intl begins an Arabic or Hebrew amount with a mark that says which way it runs. */
  :host([currency]) input,
  :host([percent]) input {
    unicode-bidi: plaintext;
  }

  .box:dir(rtl) > input {
    text-align: right;
  }

  :host(:enabled) button:disabled {
    opacity: 0.4;
  }
`;
