import { css, type CSSResult } from '@lit/reactive-element';

export const formStyles: CSSResult = css`
  :host {
    display: block;
  }

  [tabindex] {
    outline: none;
  }

  [part='messages'] {
    margin-bottom: calc(var(--_space) * 5);
  }

  [role='status'] > * {
    scroll-margin: calc(var(--_space) * 4);
  }

  [part='success'] {
    display: block;
    margin-top: calc(var(--_space) * 4);
  }
`;
