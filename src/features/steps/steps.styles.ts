import { css, type CSSResult } from '@lit/reactive-element';

export const stepsStyles: CSSResult = css`
  :host {
    display: block;
  }

  ol,
  a,
  div {
    display: flex;
    align-items: center;
    gap: calc(var(--_space) * 2);
  }

  ol,
  div {
    flex-wrap: wrap;
  }

  ol {
    container-type: inline-size;
    /* WebKit may empty a container for a moment as focus moves. If the page got shorter, it would scroll under a click. */
    min-height: calc(1.85em + 2px);
    margin: 0 0 calc(var(--_space) * 5);
    padding: 0;
    list-style: none;
    font-size: var(--_font-size);
    scroll-margin: 1em;
  }

  li {
    color: var(--_muted-foreground);
    overflow-wrap: anywhere;
  }

  [part~='finished'],
  [aria-current] {
    color: var(--_foreground);
  }

  a {
    margin-inline-end: 0.75em;
    color: inherit;
    text-underline-offset: 0.2em;
  }

  a::before {
    content: attr(data-mark) / '';
    flex: none;
    width: 1.85em;
    border: 1px solid;
    border-radius: 50%;
    line-height: 1.85;
    text-align: center;
  }

  a[href] {
    text-decoration: none;
  }

  [href] span {
    text-decoration: underline;
  }

  [aria-current] {
    font-weight: 600;
  }

  /* The outline marks it where colours are forced, and the fill is gone. */
  [aria-current] a::before {
    outline: 2px solid #0000;
    background: var(--_primary);
    color: var(--_primary-foreground);
  }

  :focus-visible {
    outline: 2px solid var(--_ring);
    outline-offset: 2px;
  }

  /* The heading names the present step. Screen readers still get every label. */
  @container (width < 30em) {
    a {
      gap: 0;
      margin: 0;
    }

    span {
      font-size: 0;
    }
  }
`;

export const stepStyles: CSSResult = css`
  :host {
    display: block;
  }

  :host(:not(:state(current))) {
    display: none !important;
  }

  #position {
    color: var(--_muted-foreground);
    font-size: var(--_font-size);
  }

  [role] {
    margin-bottom: calc(var(--_space) * 4);
    outline: none;
    color: var(--_foreground);
    font-size: 1.25em;
    font-weight: 600;
    overflow-wrap: anywhere;
  }
`;

/** For the author's own tree. The `hidden` attribute is the author's, and yields to any rule that sets `display`. */
export const withheldStyles: CSSResult = css`
  [data-lumeo-withheld] {
    display: none !important;
  }
`;
