import { css, type CSSResult } from '@lit/reactive-element';

export const inputStyles: CSSResult = css`
  /* An address or a number runs left to right in any language, and its prefix must stand before it. */
  :host(:is([type='email'], [type='url'], [type='tel']):not([dir])) .box {
    direction: ltr;
  }
`;
