import { css, type CSSResult } from '@lit/reactive-element';

export const reviewStyles: CSSResult = css`
  :host {
    display: block;
    min-width: 0;
    color: var(--_foreground);
    font-size: var(--_font-size);
    --_line: 1px solid var(--lumeo-border, color-mix(in srgb, currentColor 18%, #0000));
  }

  [part='base'] {
    margin-bottom: calc(var(--_space) * 5);
    line-height: 1.5;
    overflow-wrap: anywhere;
  }

  [role='group'] {
    margin-block: calc(var(--_space) * 4);
  }

  [role='group']:last-child {
    margin-bottom: 0;
  }

  [role='group'] [role='group'],
  [part~='row'] {
    padding-inline-start: calc(var(--_space) * 3);
    border-inline-start: var(--_line);
    border-inline-start-width: 3px;
  }

  [role='heading'] {
    font-size: 1.1em;
    font-weight: 600;
  }

  [part='base'] > [part='group'] > [role='heading'] {
    font-size: 1.25em;
  }

  dl,
  dd {
    margin: 0;
  }

  [part='answer'] {
    display: flex;
    flex-wrap: wrap;
    gap: 0 calc(var(--_space) * 4);
    align-items: baseline;
    padding-block: calc(var(--_space) * 2);
    border-bottom: var(--_line);
    break-inside: avoid;
  }

  [part='answer']:focus-within {
    background: color-mix(in srgb, currentColor 4%, #0000);
  }

  /*
   * A label takes a share of the review's width, so that answers line up at any depth, and a whole line below 30em.
   * A container query would say this more plainly. But WebKit may empty a container for a moment as focus moves, so
   * the page scrolls up and the click on a button below is lost.
   */
  dt {
    --_width: calc(100% + var(--_indents) * (var(--_space) * 3 + 3px));
    flex: 0 0 clamp(100% - var(--_width) * 0.66, (30em - var(--_width)) * 999, 100%);
    font-weight: 600;
  }

  dt + dd {
    flex: 1;
  }

  bdi {
    white-space: pre-wrap;
  }

  [part~='skipped'] {
    color: var(--_muted-foreground);
  }

  button {
    border: 1px solid #0000;
    font: inherit;
    cursor: pointer;
  }

  [part='change'] {
    min-height: 24px;
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    text-decoration: underline;
    text-underline-offset: 0.2em;
  }

  [part='back'] {
    position: fixed;
    z-index: 1;
    inset-block-end: 1em;
    inset-inline-end: 1em;
    padding: 0.6em 1em;
    border-radius: var(--_radius);
    background: var(--_primary);
    color: var(--_primary-foreground);
  }

  :focus-visible {
    outline: 2px solid var(--_ring);
    outline-offset: 2px;
  }

  @media print {
    button {
      display: none;
    }
  }
`;
