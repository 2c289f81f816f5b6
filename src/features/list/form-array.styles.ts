import { css, type CSSResult } from '@lit/reactive-element';

export const listStyles: CSSResult = css`
  :host {
    display: block;
  }

  [part='base'] {
    position: relative;
    margin-bottom: var(--lumeo-field-gap, calc(var(--_space) * 5));
  }

  [part='help-text'] {
    margin: 0 0 calc(var(--_space) * 2);
  }

  [role='status'] {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
`;
