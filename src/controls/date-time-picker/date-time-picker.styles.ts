import { css, type CSSResult } from '@lit/reactive-element';

/** These come after the styles of the calendar and of the list, and keep each from the other's parts. */
export const dateTimePickerStyles: CSSResult = css`
  .halves {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    column-gap: calc(var(--_space) * 3);
    min-width: 0;
  }

  /* The clear button's room is kept, or the boxes might wrap at the first key. */
  :host([clearable]) .halves:not(:has(+ [part='clear']:not([hidden]))) {
    margin-inline-end: max(24px, 2em);
  }

  .half {
    display: flex;
    flex: auto;
    align-items: center;
    min-width: 0;
    min-height: calc(var(--_height) - 2px);
  }

  .half > input {
    flex: auto;
    align-self: stretch;
    width: calc(var(--_digits) * 1ch + 0.3em);
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
    outline: 0;
    background: none;
    color: inherit;
    font: inherit;
    text-align: inherit;
  }

  [popover]:not([role='dialog']) {
    padding: 0;
  }

  [role='option'][part~='selected']:not([part~='active']) {
    background: none;
    color: inherit;
  }

  [role='option'][part~='active'] {
    background: var(--_accent);
    color: var(--_accent-foreground);
  }

  [role='option'][part] {
    forced-color-adjust: auto;
  }

  td[part]::after {
    content: none;
  }
`;
