import { css, type CSSResult } from '@lit/reactive-element';

export const datePickerStyles: CSSResult = css`
  button,
  select,
  td {
    margin: 0;
    padding: 0;
    border: 0;
    border-radius: calc(var(--_radius) * 0.75);
    background: none;
    color: inherit;
    font: inherit;
  }

  button,
  button.chevron {
    display: grid;
    flex: none;
    place-content: center;
    width: max(24px, 2em);
    height: max(24px, 2em);
  }

  [part='button'] {
    margin-inline-end: calc(var(--_space) * -2);
    color: var(--_muted-foreground);
  }

  [part='button']::before {
    content: '';
    width: 0.75em;
    height: 0.55em;
    border: 1.5px solid;
    border-top-width: 0.3em;
    border-radius: 0.2em;
  }

  [popover] {
    padding: calc(var(--_space) * 3);
  }

  [part='header'],
  label {
    display: flex;
    align-items: center;
    justify-content: space-between;
  }

  [part='header'] {
    gap: var(--_space);
  }

  [part='previous'] {
    margin-inline-end: auto;
  }

  [part='next'] {
    margin-inline-start: auto;
  }

  [part='previous']::before,
  [part='next']:dir(rtl)::before {
    rotate: 90deg;
  }

  [part='next']::before,
  [part='previous']:dir(rtl)::before {
    rotate: -90deg;
  }

  select {
    appearance: none;
    height: max(24px, 2em);
    padding-inline: 0.6em 1.5em;
    border: 1px solid var(--_input);
    font-weight: 500;
  }

  select + .chevron {
    margin-inline: -1.5em 0.35em;
    pointer-events: none;
  }

  option {
    background: var(--_popover);
    color: var(--_popover-foreground);
  }

  table {
    margin-top: calc(var(--_space) * 2);
    border-spacing: 0 4px;
    text-align: center;
    font-variant-numeric: tabular-nums;
  }

  th {
    height: 2em;
    padding: 0;
    font-size: 0.86em;
    font-weight: 400;
  }

  td {
    width: 2.4em;
    height: 2.3em;
  }

  th,
  [part~='outside'] {
    color: var(--_muted-foreground);
  }

  [part~='today'],
  :is(button:enabled, td):hover:where(:not([aria-disabled='true'], [part~='selected'])) {
    background: var(--_accent);
    color: var(--_accent-foreground);
  }

  [part~='today'] {
    font-weight: 600;
  }

  [part~='selected'] {
    background: var(--_primary);
    color: var(--_primary-foreground);
  }

  /* The focus ring of a day that cannot be chosen must not fade with it. */
  [popover] [aria-disabled='true']:not(:focus-visible) {
    opacity: 0.4;
  }

  [part~='disabled'] {
    text-decoration: line-through;
  }

  :is(button, select, td):focus-visible {
    position: relative;
    outline-offset: 1px;
  }

  @media (forced-colors: active) {
    [part~='selected'] {
      forced-color-adjust: none;
      outline-color: CanvasText;
      background: SelectedItem;
      color: SelectedItemText;
    }
  }
`;
