import { css, type CSSResult } from '@lit/reactive-element';

export const labelStyles: CSSResult = css`
  .label {
    display: block;
    margin-bottom: calc(var(--_space) * 1.5);
    font-size: var(--_font-size);
    font-weight: 500;
    line-height: 1.4;
    overflow-wrap: anywhere;
  }

  :host(:state(invalid)) .label,
  [part='required-mark'] {
    color: var(--_destructive);
  }

  [part='required-mark'] {
    margin-inline-start: 0.25em;
  }
`;

export const helpStyles: CSSResult = css`
  [part='help-text'] {
    display: block;
    margin-top: calc(var(--_space) * 1.5);
    color: var(--_muted-foreground);
    font-size: var(--_font-size);
    line-height: 1.4;
  }
`;

// Spacing is on inner boxes, because a page's reset of margins would win over :host.
export const fieldStyles: CSSResult = css`
  :host {
    display: block;
  }

  [part='base'] {
    position: relative;
    margin-bottom: var(--lumeo-field-gap, calc(var(--_space) * 5));
  }

  .horizontal {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    column-gap: calc(var(--_space) * 4);
  }

  .horizontal [part='label'] {
    flex: 0 1 var(--lumeo-label-width, 10em);
  }

  .horizontal [part='control'] {
    flex: 1 1 14em;
    min-width: 0;
  }

  [part='spinner'] {
    position: absolute;
    top: 3px;
    inset-inline-end: 0;
    width: 10px;
    height: 10px;
    border: 2px solid var(--_muted-foreground);
    border-right-color: transparent;
    border-radius: 50%;
    animation: spin 0.8s linear infinite;
  }

  .horizontal [part='spinner'] {
    top: 12px;
    inset-inline-end: 12px;
  }

  @media (prefers-reduced-motion: no-preference) {
    @keyframes spin {
      to {
        rotate: 1turn;
      }
    }
  }
`;
