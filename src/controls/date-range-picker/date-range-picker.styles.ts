import { css, type CSSResult } from '@lit/reactive-element';

export const dateRangePickerStyles: CSSResult = css`
  /* Where two dates do not fit side by side, the second goes under the first. */
  .dates {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    align-items: center;
    column-gap: var(--_space);
    min-width: 0;
    margin-inline-end: calc(var(--_space) * -2);
  }

  input {
    width: var(--_date-width);
    min-width: 0;
    margin: 0;
    padding: var(--_space) 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
  }

  input:focus-visible {
    outline: 0;
  }

  [part~='end'] {
    flex-grow: 1;
  }

  [part='separator'],
  [part='prompt'] {
    color: var(--_muted-foreground);
  }

  /* It wraps rather than widen the calendar. */
  [part='prompt'] {
    contain: inline-size;
    padding-top: var(--_space);
    font-size: 0.86em;
    text-align: center;
  }

  td:is([part~='in-range'], [part~='preview']):not([part~='selected']) {
    border-radius: 0;
    background: color-mix(in srgb, var(--_primary) 12%, var(--_popover));
    color: var(--_popover-foreground);
  }

  /* The edges are there from the start, so that a preview moves nothing. */
  td {
    box-sizing: border-box;
    border-block: 1px solid #0000;
  }

  td[part~='preview']:not([part~='selected']) {
    border-block: 1px dashed var(--_muted-foreground);
  }

  [part~='range-start'][part~='in-range']:not([part~='range-end']) {
    border-start-end-radius: 0;
    border-end-end-radius: 0;
  }

  [part~='range-end'][part~='in-range']:not([part~='range-start']) {
    border-start-start-radius: 0;
    border-end-start-radius: 0;
  }

  @media (forced-colors: active) {
    td {
      border-color: Canvas;
    }

    td[part~='in-range'] {
      border-color: SelectedItem;
    }
  }
`;
