import { css, type CSSResult } from '@lit/reactive-element';

export const summaryStyles: CSSResult = css`
  :host {
    display: block;
  }

  [part='base'] {
    margin-bottom: calc(var(--_space) * 6);
    padding: calc(var(--_space) * 4);
    border: 2px solid var(--_destructive);
    border-radius: var(--_radius);
    font-size: var(--_font-size);
    line-height: 1.4;
    overflow-wrap: anywhere;
  }

  :focus-visible {
    outline: 2px solid var(--_ring);
    outline-offset: 2px;
  }

  h2 {
    margin: 0 0 var(--_space);
    font-size: 1.15em;
    font-weight: 600;
  }

  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  a {
    display: inline-block;
    padding-block: 0.25em;
    color: var(--_destructive);
    font-weight: 500;
    text-underline-offset: 0.2em;
  }
`;
