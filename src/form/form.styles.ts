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

  a {
    color: inherit;
    text-underline-offset: 0.2em;
  }

  /* Links in a column need room for a finger. */
  [href] {
    min-height: 24px;
  }

  [role='status'] > * {
    scroll-margin: calc(var(--_space) * 4);
  }

  [part='success'] {
    display: block;
    margin-top: calc(var(--_space) * 4);
  }
`;
